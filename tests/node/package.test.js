import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import * as gesture from 'sumpaths/gesture';
import { digits, lowercase } from 'sumpaths/templates';
import { downloadSize, ENTRIES } from '../support/entries.ts';
import { assertClose, assertThrows, circle, stroke } from './support.js';

const require = createRequire(import.meta.url);

test('every entry loads on a server, by import and by require, with the same names', async () => {
  for (const entry of ENTRIES) {
    const names = Object.keys(await import(entry));
    assert.ok(names.length > 0);
    assert.deepEqual(Object.keys(require(entry)).sort(), names);
  }
  assertClose(require('sumpaths').sopDistance('a', 'a'), 0.426027915677);
  assert.equal(require('sumpaths/gesture').chainCode(stroke('0,0 0,-1'))[0], 2);
});

test('the entries fit their download budgets', () => {
  const kilobytes = {
    '': 660,
    '/distance': 170,
    '/gesture': 260,
    '/text': 1150,
    '/english': 400,
    '/french': 250,
    '/german': 250,
    '/spanish': 250,
  };
  for (const [path, budget] of Object.entries(kilobytes)) {
    const size = downloadSize(`sumpaths${path}`);
    assert.ok(size <= 1000 * budget, `sumpaths${path} has ${size} bytes`);
  }
});

test("the gesture entry gives the main entry's results", () => {
  const results = ({ Recognizer, chainCode }) => {
    const recognizer = new Recognizer({ rotation: 1 }).addAll([...lowercase, ...digits]);
    return lowercase
      .filter((_, index) => index % 32 === 0)
      .map(({ label, strokes }) => {
        recognizer.remove(label);
        return [
          recognizer.recognize(strokes),
          recognizer.recognize(strokes, { unfinished: true }),
          recognizer.snap(strokes),
          recognizer.explain(strokes, '7'),
          chainCode(strokes),
        ];
      });
  };
  assert.deepEqual(results(gesture), results(sumpaths));
});

test('use after free is a clear error, and freeing twice is harmless', () => {
  const [corpus, recognizer] = [new sumpaths.Corpus(['a']), new sumpaths.Recognizer()];
  for (const resource of [corpus, recognizer]) {
    resource[Symbol.dispose]();
    resource.free();
  }
  assertThrows(() => corpus.scores('a'), TypeError, /Corpus was used after free/);
  assertThrows(() => recognizer.recognize(circle()), TypeError, /Recognizer was used after free/);
});

test('a recogniser works behind a proxy, as reactive frameworks hold it', () => {
  const recognizer = new Proxy(new sumpaths.Recognizer(), {});
  recognizer.add('o', circle());
  assert.equal(recognizer.recognize(circle()).label, 'o');
});

test('thousands of calls that throw leave the module working', () => {
  const recognizer = new sumpaths.Recognizer();
  recognizer.add('o', circle());
  for (let call = 0; call < 5000; call++) {
    assert.throws(() => sumpaths.lattice('a', 'b', { theta: -1 }), RangeError);
    assert.throws(() => recognizer.add('x', []), RangeError);
  }
  assert.equal(recognizer.recognize(circle()).label, 'o');
});

for (const [entry, start] of [
  ['sumpaths', ({ levenshtein }) => levenshtein('a', 'b')],
  ['sumpaths/distance', ({ levenshtein }) => levenshtein('a', 'b')],
  ['sumpaths/gesture', ({ Recognizer }) => new Recognizer()],
  ['sumpaths/text', ({ TextReader }) => new TextReader()],
]) {
  test(`a panic in ${entry} reports its message and its place`, async (t) => {
    const [instances, errors] = [
      t.mock.method(WebAssembly, 'Instance'),
      t.mock.method(console, 'error', () => {}),
    ];
    start(await import(`${import.meta.resolve(entry)}?panic`));
    // No input causes a panic, so this trips the allocator's own check by freeing a block that was never allocated.
    // wasm-bindgen numbers its exports, and `free` is the one with three parameters.
    const [, free] = Object.entries(instances.mock.calls.at(-1).result.exports).find(
      ([name, { length }]) => name.startsWith('__wbindgen_export') && length === 3,
    );
    assert.throws(() => free(1024, 4096, 1), WebAssembly.RuntimeError);
    assert.match(errors.mock.calls[0].arguments[0], /panicked at .*\.rs:\d+:\d+:\nassertion failed/);
  });
}
