import assert from 'node:assert/strict';
import test from 'node:test';
import { EditModel } from 'sumpaths';
import { chooseFile, downloaded, pixelsOf, startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('pasted pairs train in a worker, a bad line says so, and long training can be stopped', async (t) => {
  const page = await site.open(t, '/demo/train.html#example=spelling');
  const train = async (pairs) => (await page.getByLabel('Your own pairs').fill(pairs), page.click('#run'));
  await page.getByText('Done.').waitFor();
  await train('ab b\naab b');
  await page.getByText('Done.').waitFor();
  assert.equal(await page.locator('.axis.top').first().textContent(), 'εab');

  await train('ab b\nalone');
  assert.equal(
    await page.textContent('#error'),
    'Line 2 has 1 sequence. Give it two, with a space or a tab between.',
  );
  assert.equal(await page.locator('.heatmap').count(), 0);

  await train(`${'abc'.repeat(400)} ${'acb'.repeat(400)}\n`.repeat(30));
  await page.click('#stop');
  assert.match(await page.textContent('#status'), /^Stopped/);
  await page.reload();
  assert.equal((await page.getByLabel('Your own pairs').inputValue()).length, 30 * 2402);
});

test('a model says what it was trained on, is saved, and opens again', async (t) => {
  const page = await site.open(t, '/demo/train.html#example=spelling');
  await page.getByText('Done.').waitFor();
  assert.match(await page.textContent('#origin'), /example “British to American spelling”, of 26 pairs/);
  const [saved, painted] = [await downloaded(page, '#save'), await pixelsOf(page, '.map canvas >> nth=0')];
  const model = EditModel.fromJSON(saved);
  assert.ok(model.logProbability('colour', 'color') > model.logProbability('colour', 'colur'));

  await page.getByLabel('Your own pairs').fill('ab b');
  await page.click('#run');
  await page.getByText('Trained on your 1 pair,').waitFor();
  await chooseFile(page, '#open', 'cut.json', saved.slice(0, 99));
  await page.getByText('cut.json is not a saved model').waitFor();
  await chooseFile(page, '#open', 'mine.json', saved);
  await page.getByText('Opened from mine.json').waitFor();
  await page.reload();
  assert.equal(await pixelsOf(page, '.map canvas >> nth=0'), painted);
});
