import assert from 'node:assert/strict';
import test from 'node:test';
import { startSite } from './support.js';

const site = await startSite();
const path = site.serve('<title>Matrices</title>');

for (const workers of [0, 1, 3]) {
  test(
    `parallelMatrix with ${workers} Web Workers stops when it is aborted between blocks`,
    { timeout: 60_000 },
    async (t) => {
      const page = await site.open(t, path);
      const outcome = await page.evaluate(async (workers) => {
        const { parallelMatrix } = await import('/node_modules/sumpaths/dist/esm/index.js');
        const sequences = Array.from({ length: 80 }, (_, index) => index.toString(2));
        const controller = new AbortController();
        let blocks = 0;
        const onProgress = () => ++blocks === 2 && controller.abort();
        const matrix = parallelMatrix(
          sequences,
          { kind: 'levenshtein' },
          { workers, signal: controller.signal, onProgress },
        );
        return [await matrix.catch(({ name }) => name), blocks];
      }, workers);
      assert.deepEqual(outcome, ['AbortError', 2]);
    },
  );
}
