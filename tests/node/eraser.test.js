// signature_pad keeps the moves of its eraser among the strokes.
import assert from 'node:assert/strict';
import test from 'node:test';
import fc from 'fast-check';
import { Recognizer } from 'sumpaths/gesture';
import { readGestures } from 'sumpaths/io';
import { stroke } from './support.js';

const group = (compositeOperation, radius, points) => ({
  compositeOperation,
  minWidth: radius,
  maxWidth: radius,
  points: points.map(([x, y]) => ({ x, y })),
});
const pen = (text) => group('source-over', 1, stroke(text));
const eraser = (text) => group('destination-out', 5, stroke(text));
const inkOf = (...strokes) => readGestures(JSON.stringify({ label: 'a', strokes }))[0].strokes;
const [TOP, BOTTOM] = ['0,0 100,0', '0,50 100,50'];

test('the eraser adds no ink, and takes away what it covers of the ink before it', () => {
  assert.deepEqual(inkOf(pen(TOP), eraser(BOTTOM)), [stroke(TOP)]);
  assert.deepEqual(inkOf(pen(TOP), pen(BOTTOM), pen('9,52'), eraser(BOTTOM)), [stroke(TOP)]);
  assert.deepEqual(inkOf(eraser(TOP), pen(TOP)), [stroke(TOP)]);
  assert.deepEqual(inkOf(pen(TOP), eraser('45,-20 45,20')), [stroke('0,0 40,0'), stroke('50,0 100,0')]);
  const recognizer = new Recognizer().addAll([{ label: 'a', strokes: [pen(TOP), eraser(BOTTOM)] }]);
  assert.deepEqual(recognizer.templates()[0].strokes, [stroke(TOP)]);
});

function distanceTo(points, [x, y]) {
  const toSegment = ([ax, ay], index) => {
    const [bx, by] = points[index + 1] ?? [ax, ay];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2) || 0;
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
  };
  return Math.min(...points.map(toSegment));
}

test('a place on a stroke is kept just if it is further from the eraser than its radius', () => {
  const point = fc.tuple(fc.nat(60), fc.nat(60));
  const path = fc.array(point, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(point, point, path, (from, to, rub) => {
      const ink = inkOf(
        group('source-over', 1, [from, to]),
        group('destination-out', 7, rub),
        pen('999,999'),
      );
      for (let share = 0; share <= 1; share += 1 / 32) {
        const place = from.map((start, axis) => start + share * (to[axis] - start));
        const [clearance, isKept] = [
          distanceTo(rub, place) - 7,
          ink.some((piece) => distanceTo(piece, place) < 1e-9),
        ];
        if (Math.abs(clearance) > 1e-6) assert.equal(isKept, clearance > 0);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
