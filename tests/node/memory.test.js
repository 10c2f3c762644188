import assert from 'node:assert/strict';
import test from 'node:test';
import { stroke } from './support.js';

const MEGABYTE = 1 << 20;

/** The size of a new instance's memory after each step by which it grew, as `fill` takes it to 64 MB. */
async function growthSteps(t, entry, fill) {
  const instances = t.mock.method(WebAssembly, 'Instance');
  const addOne = fill(await import(`${import.meta.resolve(entry)}?${encodeURIComponent(t.name)}`));
  const kept = [addOne()];
  const { memory } = instances.mock.calls.at(-1).result.exports;
  const sizes = new Set();
  while (memory.buffer.byteLength < 64 * MEGABYTE) {
    kept.push(addOne());
    sizes.add(memory.buffer.byteLength);
  }
  return [...sizes];
}

const teach = ({ Recognizer }) => {
  const recognizer = new Recognizer();
  const strokes = Array.from({ length: 12 }, (_, k) => stroke(`${k},0 ${k + 5},9 ${2 * k},20`));
  return () => recognizer.add('hatching', strokes);
};

const FILLS = [
  ['templates', 'sumpaths/gesture', teach],
  ['templates', 'sumpaths', teach],
  [
    'corpora',
    'sumpaths',
    ({ Corpus }) =>
      () =>
        new Corpus(['ACGT'.repeat(500)]),
  ],
];

for (const [what, entry, fill] of FILLS) {
  test(`memory grows in few steps as ${what} fill ${entry}`, async (t) => {
    const sizes = await growthSteps(t, entry, fill);
    // From 1 MB, steps of a quarter need 19, and steps of a page 1,000.
    assert.ok(sizes.length >= 5 && sizes.length <= 30, `${sizes.length} steps`);
    assert.ok(sizes.at(-1) <= 100 * MEGABYTE, `${sizes.at(-1)} bytes`);
  });
}

for (const entry of ['sumpaths', 'sumpaths/distance']) {
  test(`${entry} uses freed memory again for corpora of growing sizes`, async (t) => {
    const instances = t.mock.method(WebAssembly, 'Instance');
    const { Corpus } = await import(`${import.meta.resolve(entry)}?growing`);
    const memoryAfter = (count) => {
      new Corpus(Array(count).fill('kitten'), { kind: 'levenshtein' }).free();
      return instances.mock.calls.at(-1).result.exports.memory.buffer.byteLength;
    };
    const size = memoryAfter(40_000);
    for (let count = 1000; count <= 30_000; count += 1000) assert.equal(memoryAfter(count), size);
  });
}
