import assert from 'node:assert/strict';
import test from 'node:test';
import { startSite } from './support.js';

const site = await startSite({ withDemo: true });

test('a built-in set and a labelled file each give a map and a confusion matrix, and a bad file says why', async (t) => {
  const page = await site.open(t, '/demo/classify.html#set=families');
  const open = (text) =>
    page.setInputFiles('[type=file]', { name: 'mine.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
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
  await page.getByText('Sequence 1 of mine.csv has no label.').waitFor();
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
