import assert from 'node:assert/strict';
import test from 'node:test';
import { startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('two texts show their shared words as text, and a bad k says so', async (t) => {
  const page = await site.open(t, '/demo/words.html#measure=jaccard&language=kgrams&k=3');
  await page.getByLabel('First text').fill('<b>x');
  await page.getByLabel('Second text').fill('<b>');
  assert.equal(await page.textContent('#score'), 'jaccard: 0.5');
  assert.deepEqual(await page.locator('mark:not(#highlighted mark)').allTextContents(), ['<b>']);
  await page.getByLabel('k', { exact: true }).fill('0');
  assert.match(await page.textContent('#error'), /Set “k” to a whole number from 1 to 50/);
  assert.equal(await page.isVisible('#score'), false);
});

test('the search box suggests the word that was meant, from English or from a list that stays text', async (t) => {
  const page = await site.open(t, '/demo/words.html#query=beleif');
  const says = (text) => page.locator('#verdict').getByText(text).waitFor();
  await says('Did you mean belief?');
  const listOf = (id) => page.locator(`#${id} li span`).allTextContents();
  assert.notDeepEqual(await listOf('plain'), await listOf('suggestions'));

  await page.getByText('Use your own list').click();
  await page.getByLabel('Entries').fill('<i>Zürich\n\nŁódź');
  await page.getByRole('searchbox').fill('LODZ');
  await says('Found Łódź.');
  assert.deepEqual(await page.locator('#suggestions span').allTextContents(), ['Łódź', '<i>Zürich']);
  await page.getByRole('searchbox').fill('');
  await says('Type a word.');

  // Too long for the URL.
  await page.getByLabel('Entries').fill(`${'x'.repeat(9000)}\nentry1999`);
  await page.getByRole('searchbox').fill('entry1999');
  await page.reload();
  await says('Found entry1999.');
});

test('the first letters of a word complete it, and its near forms are marked in a passage that stays text', async (t) => {
  const page = await site.open(t, '/demo/words.html');
  await page.getByRole('searchbox').fill('tomor');
  await page.locator('#completions li').first().getByText('tomorrow', { exact: true }).waitFor();
  await page.getByLabel('Passage').fill('<b>Tomórrow</b> or tomrow');
  assert.deepEqual(await page.locator('#highlighted mark').allTextContents(), ['Tomór', 'tomro']);
  assert.equal(await page.textContent('#highlighted'), '<b>Tomórrow</b> or tomrow');
  assert.equal(await page.textContent('#occurrences'), '“tomor” is in 2 places, within 1 edit.');
});
