import assert from 'node:assert/strict';
import test from 'node:test';
import { chooseFile, startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('a built-in set and a labelled file each give a map and a confusion matrix, and a bad file says why', async (t) => {
  const page = await site.open(t, '/demo/classify.html#set=families');
  const open = (text) => chooseFile(page, '#open', 'mine.csv', text);
  await page.getByText('on 100 sequences').waitFor();
  await open(`label;sequence\n${'<i>;aaaab\n=1+1;cccd\n'.repeat(6)}`);
  await page.getByText('on 12 sequences').waitFor();
  assert.deepEqual(await page.locator('#confusion tr').allTextContents(), [
    'Label<i>=1+1',
    '<i>6·',
    '=1+1·6',
  ]);
  assert.equal(await page.locator('#map svg').count(), 1);
  await open('just\nlines');
  await page.getByText('The file has no labels.').waitFor();
  await page.click('#undo');
  await page.getByText('on 12 sequences').waitFor();
});

const LANGUAGES = ['Portuguese', 'Vietnamese', 'Hungarian'];
const nameOf = (row) =>
  'xyz'[row % 3].repeat(2) + [...row.toString(4)].map((digit) => 'aeio'[digit]).join('');
const table = (header, rows, cells) =>
  [header, ...Array.from({ length: rows }, (_, row) => cells(row))].join('\n');

test('a large file keeps every label, is run again after Stop, and outlasts a reload', async (t) => {
  const page = await site.open(t, '/demo/classify.html#set=file&measure=embeddedScore');
  // Every third row would be one language only.
  const language = (row) => (row > 1196 ? 'Rare' : LANGUAGES[row % 3]);
  await chooseFile(
    page,
    '#open',
    'names.csv',
    table('name,language', 1200, (row) => [nameOf(row), language(row)]),
  );
  await page.waitForFunction(() => {
    const stop = document.querySelector('#stop:enabled');
    stop?.click();
    return stop;
  });
  assert.match(await page.textContent('#status'), /^Stopped/);
  for (const again of [() => page.click('#run'), () => page.reload()]) {
    await again();
    await page.getByText('on 400 of the 1,200 sequences, with 4 labels').waitFor();
  }
  assert.deepEqual(await page.locator('#confusion [scope=row]').allTextContents(), [...LANGUAGES, 'Rare']);
});

test('ids are not taken for labels, and the columns can be chosen', async (t) => {
  const page = await site.open(t, '/demo/classify.html#set=file');
  const cells = (row) => [`id${row}`, nameOf(row), LANGUAGES[row % 3], row < 15 ? 'old' : 'new'];
  await chooseFile(page, '#open', 'names.csv', table('id,name,language,age', 30, cells));
  await page.getByText('from the column “name”, and the labels from “language”').waitFor();
  await page.getByLabel('Labels in').selectOption('age');
  await page.getByText('with 2 labels').waitFor();
  await page.getByLabel('Labels in').selectOption('id');
  await page.getByText('they look like ids').waitFor();
  await chooseFile(page, '#open', 'ids.fasta', table('', 12, (row) => `>seq${row}\nACGT`).trim());
  await page.getByText('No column repeats its values').waitFor();
});

for (const [name, policy, threads] of [
  ['without cross-origin isolation', undefined, 2],
  ['on the page itself, where workers are forbidden', "worker-src 'none'", 0],
]) {
  test(`a matrix is computed ${name}`, async (t) => {
    const page = await site.open(
      t,
      site.serve('<!doctype html>', { headers: policy && { 'content-security-policy': policy } }),
      { allowErrors: true },
    );
    const result = await page.evaluate(async () => {
      const { Corpus, parallelMatrix } = await import('/node_modules/sumpaths/dist/esm/index.js');
      const replying = new Set();
      window.Worker = class extends Worker {
        listening = this.addEventListener('message', ({ data }) => data && replying.add(this));
      };
      const sequences = Array.from({ length: 40 }, (_, index) => (index ** 9).toString(4));
      const matrix = await parallelMatrix(sequences, { kind: 'levenshtein' }, { workers: 2 });
      return [
        crossOriginIsolated,
        replying.size,
        String(matrix) === String(new Corpus(sequences, { kind: 'levenshtein' }).matrix()),
      ];
    });
    assert.deepEqual(result, [false, threads, true]);
  });
}
