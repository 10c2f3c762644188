import assert from 'node:assert/strict';
import test from 'node:test';
import { startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('two texts show their shared words as text, and a bad k says so', async (t) => {
  const page = await site.open(t, '/demo/words.html#measure=jaccard&language=kgrams&k=3');
  await page.getByLabel('First text').fill('<b>x');
  await page.getByLabel('Second text').fill('<b>');
  assert.equal(await page.textContent('#score'), 'jaccard: 0.5');
  assert.deepEqual(await page.locator('mark').allTextContents(), ['<b>']);
  await page.getByLabel('k', { exact: true }).fill('0');
  assert.match(await page.textContent('#error'), /language.k must be/);
});
