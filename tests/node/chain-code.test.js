import assert from 'node:assert/strict';
import test from 'node:test';
import { chainCode, chainPoints } from 'sumpaths';
import { assertThrows, stroke } from './support.js';

const rightThenUp = stroke('0,0 10,0 10,-10');

test('passes on every option', () => {
  assert.equal(chainCode(rightThenUp).join(''), '0'.repeat(16) + '2'.repeat(16));
  assert.deepEqual(chainCode(rightThenUp, { length: 2, directions: 16 }), Uint8Array.of(0, 4));
  assert.deepEqual(
    chainCode(rightThenUp, { step: 0.5, directions: 4, relative: true }),
    Uint8Array.of(0, 0, 1, 0),
  );
  assert.deepEqual(chainPoints(rightThenUp, { step: 1 }), rightThenUp);
});

test('takes points in every shape', () => {
  const strokes = [stroke('0,0 10,0'), stroke('10,10 0,20')];
  const objects = strokes.map((points) => points.map(([x, y]) => ({ x, y, time: 1 })));
  const forms = [
    objects,
    objects.map((points) => ({ penColor: 'black', points })),
    strokes.flatMap((points, index) => points.map(([X, Y]) => ({ X, Y, ID: index + 1 }))),
    strokes.map((points) => points.map((point) => Float32Array.from(point))),
    [[], ...strokes.map((points) => points.map((point) => [...point, 99]))],
  ];
  for (const form of forms) assert.deepEqual(chainPoints(form), chainPoints(strokes));
});

test('bad input throws its cause', () => {
  assertThrows(() => chainCode('line'), TypeError, /^strokes must be an array/);
  assertThrows(() => chainCode([1, 2]), TypeError, /^stroke 0, point 0 must be/);
  assertThrows(() => chainCode([rightThenUp, 7]), TypeError, /^stroke 1 must be an array/);
  assertThrows(
    () => chainCode(rightThenUp, { directions: 264 }),
    RangeError,
    /^directions must be 4, 8 or 16/,
  );
  assertThrows(() => chainCode(rightThenUp, { length: 2.5 }), RangeError, /^length must be a whole number/);
  assertThrows(() => chainCode(rightThenUp, { length: 1e9 }), RangeError, /too many steps/);
  assertThrows(() => chainCode(rightThenUp, { step: NaN }), RangeError, /^step must be/);
  assertThrows(() => chainCode(rightThenUp, { length: 4, step: 1 }), TypeError, /not both/);
  assertThrows(() => chainCode(Array(2 ** 21).fill([0, 0])), RangeError, /too many points/);
});
