import assert from 'node:assert/strict';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { assertClose, assertCorpusAgrees, assertRefusals, stroke, turned } from './support.js';

const { contourPoints, cyclicAlignment, cyclicBounds, cyclicDistance, cyclicSop, cyclicSopDistance } =
  sumpaths;
const { fitCyclicWeight, Recognizer, traceContour } = sumpaths;

test("each method gives its value for the paper's example", () => {
  const values = [
    {},
    { method: 'maes' },
    { method: 'lower' },
    { method: 'upper' },
    { method: 'weighted', alpha: 0.25 },
    { normalize: true },
  ];
  assert.deepEqual(
    values.map((options) => cyclicDistance('ba', 'abab', options)),
    [2, 2, 1, 2, 1.75, 1 / 3],
  );
  assert.deepEqual(cyclicBounds('ba', 'abab', { costs: { insert: 3 } }), { lower: 3, upper: 6 });
  assert.equal(fitCyclicWeight([['ba', 'abab']]), 0);
});

test('the best shift is also the likeliest, and its pairs index b itself', () => {
  const [a, b] = [
    ['north', 'east', 'south'],
    ['south', 'north', 'east'],
  ];
  assert.deepEqual(cyclicAlignment(a, b), {
    shift: 1,
    cost: 0,
    pairs: [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  });
  assert.deepEqual(cyclicSop(a, b, { theta: Infinity }), { expected: 0, shifts: Float64Array.of(0, 1, 0) });
  assertClose(cyclicSopDistance('00224466', '4660022', { theta: 40 }), 1);
});

test('a gap that spans the start is opened once', () => {
  const costs = { gapOpen: 3 };
  for (const pair of [
    ['xabcdx', 'cdab'],
    ['cdab', 'xabcdx'],
  ]) {
    assert.equal(cyclicDistance(...pair, { costs }), 5);
    assert.equal(cyclicDistance(...pair, { costs, method: 'maes' }), 5);
    assert.equal(cyclicAlignment(...pair, { costs }).cost, 5);
    assertClose(cyclicSopDistance(...pair, { costs, theta: 40 }), 5);
  }
});

test('cyclic measures work in a corpus', () => {
  const sequences = ['', 'ab', 'abcab', 'cabab', 'bbbca', 'acacacb'];
  for (const measure of [
    { kind: 'cyclicDistance' },
    { kind: 'cyclicDistance', method: 'maes', normalize: true },
    { kind: 'cyclicDistance', costs: { gapOpen: 2 } },
    { kind: 'cyclicDistance', method: 'weighted', normalize: true },
    { kind: 'cyclicSopDistance', theta: 2 },
  ]) {
    assertCorpusAgrees(sequences, 'babca', measure);
  }
});

test('a shape has one outline, as a mask or in any colours', () => {
  const mask = [0, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0];
  const painted = (shape, ground) =>
    Uint8ClampedArray.from(mask.flatMap((isSet) => (isSet ? shape : ground)));
  const [black, white, clear] = [
    [0, 0, 0, 255],
    [255, 255, 255, 255],
    [0, 0, 0, 0],
  ];
  const forms = [
    mask,
    mask.map(Boolean),
    mask.map((value) => value * 256),
    painted(black, white),
    painted(white, black),
  ];
  for (const data of [
    ...forms,
    painted(white, clear),
    painted(black, clear),
    painted([200, 150, 150, 255], white),
  ]) {
    assert.deepEqual(traceContour({ width: 4, height: 4, data }), Uint8Array.of(0, 5, 2));
  }
  const image = { width: 4, height: 4, data: painted(black, white) };
  assert.equal(traceContour(image, { foreground: 'light' }).length, 12);
  assert.deepEqual(traceContour(image, { relative: true }), Uint8Array.of(6, 5, 5));
  assert.deepEqual(contourPoints(image), stroke('1,1 2,1 1,2 1,1'));
});

test('with `closed`, a shape matches from any start, and open strokes still differ', () => {
  const shapes = {
    triangle: '50,0 0,90 100,90 50,0',
    square: '0,0 0,90 90,90 90,0 0,0',
    caret: '0,90 50,0 100,90',
  };
  const taught = (options) =>
    new Recognizer(options).addAll(
      Object.entries(shapes).map(([label, path]) => ({ label, strokes: stroke(path) })),
    );
  const fromMidSide = stroke('50,90 100,90 50,0 0,90 50,90');
  const saved = Recognizer.fromJSON(JSON.stringify(taught({ closed: true })));
  assert.equal(saved.recognize(fromMidSide).label, 'triangle');
  assert.equal(saved.explain(fromMidSide, 'triangle').retraceCost, 0);
  assert.ok(taught().explain(fromMidSide, 'triangle').retraceCost > 0);
  assert.equal(saved.recognize(stroke(shapes.caret)).label, 'caret');
  assert.equal(
    taught({ closed: true, rotation: 'any' }).recognize(turned([fromMidSide], 2.5)).label,
    'triangle',
  );
});

test('bad input throws its cause, and the next call works', () => {
  const long = 'ab'.repeat(5000);
  assertRefusals([
    [() => cyclicDistance('a', 'b', { method: 'fast' }), RangeError, /^method must be one of/],
    [() => cyclicDistance('a', 'b', { alpha: 2 }), RangeError, /^alpha must be from 0 to 1/],
    [() => cyclicDistance(long, long, { method: 'maes' }), RangeError, /too many cells .* exact cyclic/],
    [() => cyclicDistance(long, long), RangeError, /too many cells .* exact cyclic/],
    [() => cyclicSop(long.slice(8000), long.slice(8000)), RangeError, /too many cells over all shifts/],
    [() => fitCyclicWeight([]), RangeError, /^pairs must be one or more/],
    [
      () =>
        fitCyclicWeight([
          ['a', 'b'],
          ['a', 5],
        ]),
      TypeError,
      /^pairs\[1\]\[1\] must be/,
    ],
    [() => traceContour({ width: 2, height: 1, data: [0, 0] }), RangeError, /image is empty/],
    [() => traceContour({ width: 0, height: 0, data: [] }), RangeError, /image is empty/],
    [() => traceContour({ width: 1, height: 1, data: [255, 255, 255, 255] }), RangeError, /image is empty/],
    [() => traceContour({ width: 2, height: 1, data: [1] }), RangeError, /^image.data must hold 2 values/],
    [() => traceContour({ width: 1, height: 1, data: [NaN] }), TypeError, /^image.data\[0\]/],
    [() => traceContour({ width: 1e5, height: 1e5, data: [] }), RangeError, /too many pixels/],
    [
      () => traceContour({ width: 1, height: 1, data: [1] }, { directions: 16 }),
      RangeError,
      /^directions must be 4 or 8/,
    ],
    [() => new Recognizer({ closed: 'yes' }), TypeError, /^closed must be true or false/],
  ]);
});
