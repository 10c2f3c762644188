import assert from 'node:assert/strict';
import test from 'node:test';
import { Recognizer } from 'sumpaths/gesture';
import { arrows, shapes } from 'sumpaths/templates';
import {
  arc,
  distance,
  ellipse,
  hausdorff,
  mapPoints,
  moves,
  rectangle,
  rotated,
} from '../support/ink/geometry.js';
import { written } from '../support/ink/writing.js';
import { freehand } from '../support/ink/hand.js';
import { sketch, SKETCH_KINDS } from '../support/ink/sketches.js';
import { seeded } from '../support/random.js';
import { assertClose, assertThrows, stroke } from './support.js';

const whiteboard = new Recognizer({ rotation: 'any', closed: true }).addAll([...shapes, ...arrows]);
const upright = new Recognizer().addAll(shapes);

function assertRightAngles(corners) {
  for (let at = 2; at < corners.length; at++) {
    const [a, b, c] = corners.slice(at - 2, at + 1);
    assertClose(distance(a, c), Math.hypot(distance(a, b), distance(b, c)));
  }
}

for (const kind of SKETCH_KINDS) {
  test(`rough ${kind} snap to what was intended`, () => {
    const random = seeded(5150);
    const near = Array.from({ length: 40 }, () => sketch(kind, random)).filter(
      ({ strokes, intended, diagonal }) => {
        const snapped = whiteboard.snap(strokes);
        return snapped !== null && hausdorff(snapped.strokes, intended) <= 0.04 * diagonal;
      },
    );
    assert.ok(near.length >= 36, `${near.length} of 40`);
  });
}

test('the strokes are the template under the transform', () => {
  const { label, templateId, strokes, transform } = whiteboard.snap(sketch('triangles', seeded(61)).strokes);
  const [a, b, c, d, e, f] = transform;
  assert.equal(label, shapes[templateId].label);
  assert.deepEqual(
    strokes,
    mapPoints(shapes[templateId].strokes, ([x, y]) => [a * x + c * y + e, b * x + d * y + f]),
  );
});

test('a turned rectangle keeps its right angles, and is never a circle', () => {
  const random = seeded(62);
  for (let angle = 0; angle < 180; angle += 11) {
    for (const recognizer of [whiteboard, upright]) {
      const snapped = recognizer.snap(freehand(rotated([rectangle(140 + angle, 100)], angle), random));
      assert.equal(snapped.label, 'rectangle', `at ${angle}°`);
      snapped.strokes.forEach(assertRightAngles);
    }
  }
});

test('nearly level becomes level, and nearly round or square becomes exactly so', () => {
  const random = seeded(63);
  const rough = (outline, angle) => freehand(rotated([outline], angle), random, 1);
  for (const recognizer of [whiteboard, upright]) {
    const rise = (angle) => {
      const [from, to] = recognizer.snap(rough(rectangle(300, 120), angle)).strokes[0];
      return Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
    };
    assertClose(rise(2.5), 0);
    assert.ok(rise(9) > 10);
    const [[, left], [, right]] = recognizer.snap(rough(moves([0, 300]), -3)).strokes[0];
    assertClose(left, right);

    const [first, second, third] = recognizer.snap(rough(rectangle(200, 188), 1)).strokes[0];
    assertClose(distance(first, second), distance(second, third));
    const [ring] = recognizer.snap(rough(ellipse(200, 186), 30)).strokes;
    ring
      .slice(0, 36)
      .forEach((point, at) => assertClose(distance(point, ring[at + 36]), distance(ring[0], ring[36])));
  }
});

test('a level square is a rectangle, and one on its corner is a diamond', () => {
  const random = seeded(66);
  for (const [angle, label] of [
    [0, 'rectangle'],
    [3, 'rectangle'],
    [45, 'diamond'],
  ])
    assert.equal(whiteboard.snap(freehand(rotated([rectangle(150, 150)], angle), random)).label, label);
});

test('a shape that no template fits is left alone, unless its label is given', () => {
  const random = seeded(67);
  const others = {
    trapezoid: [stroke('60,0 180,0 240,110 0,110 60,0')],
    parallelogram: [stroke('55,0 275,0 220,95 0,95 55,0')],
    arc: [arc([0, 0], 150, 200, 120)],
    word: written('garden'),
  };
  for (const [name, strokes] of Object.entries(others))
    assert.equal(whiteboard.snap(freehand(strokes, random, 1)), null, name);
  const wave = [Array.from({ length: 90 }, (_, at) => [3.3 * at, 16 * Math.sin(at / 5)])];
  assert.notEqual(whiteboard.snap(wave)?.label, 'line');
  assert.equal(whiteboard.snap(others.trapezoid, { label: 'rectangle' }).label, 'rectangle');
});

test('a trapezoid is not made into a triangle', () => {
  const random = seeded(69);
  for (let inset = 56; inset <= 74; inset += 2) {
    const trapezoid = [stroke(`${inset},0 ${260 - inset},0 260,105 0,105 ${inset},0`)];
    assert.equal(whiteboard.snap(freehand(trapezoid, random, 1)), null, `inset ${inset}`);
  }
});

test('a triangle snaps although the pen overshoots its corner', () => {
  const overshot = [stroke('100,0 0,170 200,170 100,0 65,-60')];
  assert.equal(whiteboard.snap(freehand(overshot, seeded(68), 1)).label, 'triangle');
});

test('anything that is taught snaps, along its own axes', () => {
  const house = [stroke('0,40 0,100 80,100 80,40 40,0 0,40')];
  const recognizer = new Recognizer().addAll([
    { label: 'house', strokes: house },
    { label: 'aslant', strokes: rotated([rectangle(200, 100)], 30) },
  ]);
  const wide = mapPoints(house, ([x, y]) => [500 + 3 * x, 2 * y - 70]);
  assert.ok(hausdorff(recognizer.snap(freehand(wide, seeded(64))).strokes, wide) < 6);

  const long = rotated([rectangle(300, 100)], 35);
  const { strokes } = recognizer.snap(freehand(long, seeded(65)));
  assert.ok(hausdorff(strokes, long) < 6);
  strokes.forEach(assertRightAngles);
});

test('no match is null, unless the label is given', () => {
  const scribble = stroke('0,0 90,70 10,60 80,5 45,95 50,0 0,35 95,40 20,90 70,85 5,10');
  assert.deepEqual([upright.recognize(scribble).label, upright.snap(scribble)], [null, null]);
  assert.equal(upright.snap(scribble, { label: 'heart' }).label, 'heart');
  assert.deepEqual(
    [upright.snap([]), upright.snap([], { label: 'heart' }), new Recognizer().snap(scribble)],
    [null, null, null],
  );
  assertThrows(() => upright.snap(scribble, { label: 'cloud' }), RangeError, /"cloud" has no template/);
});

test('ink with no area, or of any size, gives a finite transform or null', () => {
  const flat = [
    [[[3, 4]]],
    [stroke('0,0 9,0')],
    [stroke('0,0 0,9 0,0')],
    [[[0, 0]], [[0, 9]]],
    [rectangle(9, 9)],
  ];
  for (const template of flat) {
    const recognizer = new Recognizer().addAll([{ label: 'it', strokes: template }]);
    for (const drawing of flat) {
      for (const scale of [1, 1e-310, 1e300, 1.9e307]) {
        const snapped = recognizer.snap(
          mapPoints(drawing, ([x, y]) => [x * scale, y * scale]),
          { label: 'it' },
        );
        if (scale === 1) assert.notEqual(snapped, null);
        assert.ok(snapped === null || [snapped.transform, snapped.strokes].flat(3).every(Number.isFinite));
      }
    }
    assert.ok(
      hausdorff(
        recognizer.snap(template).strokes.map((points) => [...points, points[0]]),
        template.map((points) => [...points, points[0]]),
      ) < 0.2,
    );
  }
});
