import assert from 'node:assert/strict';
import test from 'node:test';
import { startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('pasted pairs train in a worker, a bad line says so, and long training can be stopped', async (t) => {
  const page = await site.open(t, '/demo/train.html#example=spelling');
  const train = async (pairs) => (await page.getByLabel('Your own pairs').fill(pairs), page.click('#train'));
  await page.getByText('Done.').waitFor();
  await train('ab b\naab b');
  await page.getByText('Done.').waitFor();
  assert.equal(await page.locator('.axis.top').first().textContent(), 'εab');

  await train('ab b\nalone');
  assert.equal(await page.textContent('#error'), 'Line 2 must hold two sequences, not 1.');

  await train(`${'abc'.repeat(400)} ${'acb'.repeat(400)}\n`.repeat(30));
  await page.click('#stop');
  assert.equal(await page.textContent('#status'), 'Stopped.');
});
