// What hands and devices do, and what pages ask for. The label counts here, not the first candidate.
import assert from 'node:assert/strict';
import test from 'node:test';
import { Recognizer } from 'sumpaths/gesture';
import { digits, uppercase } from 'sumpaths/templates';
import { arc, mapPoints, moves, rectangle, resized, rotated } from '../support/ink/geometry.js';
import { DISTURBANCES, freehand } from '../support/ink/hand.js';
import { SCENES } from '../support/ink/scenes.js';
import { seeded } from '../support/random.js';
import { assertThrows, stroke } from './support.js';

const taught = (gestures, options) =>
  new Recognizer(options).addAll(Object.entries(gestures).map(([label, strokes]) => ({ label, strokes })));

for (const [name, { templates, options, draw }] of Object.entries(SCENES)) {
  test(`scene: ${name}`, () => {
    const [recognizer, random] = [new Recognizer(options).addAll(templates), seeded(4242)];
    const drawings = Array.from({ length: 100 }, () => draw(random));
    const right = drawings.filter(([strokes, label]) => recognizer.recognize(strokes).label === label);
    assert.ok(right.length >= 92, `${right.length} of 100`);
  });
}

const capitals = new Recognizer().addAll(uppercase);
for (const [name, disturb] of Object.entries(DISTURBANCES)) {
  test(`disturbance: ${name}`, () => {
    const random = seeded(777);
    const wrong = uppercase.filter(({ label, strokes }) => {
      const drawing = disturb(freehand(resized(strokes, 100), random), random);
      return capitals.recognize(drawing).label !== label;
    });
    assert.ok(wrong.length <= 0.02 * uppercase.length, wrong.map(({ label }) => label).join(' '));
  });
}

test('direction decides between labels of one shape, even against a closer look', () => {
  const bowed = [arc([0, 0], 100, 255, 30)];
  const recognizer = taught({
    right: [moves([0, 100])],
    left: [bowed[0].toReversed()],
    up: [moves([270, 100])],
  });
  assert.equal(recognizer.recognize(bowed).label, 'right');
  assert.equal(recognizer.recognize(moves([180, 100])).label, 'left');
  // With no twin, a reversed stroke is still forgiven.
  assert.equal(recognizer.recognize(moves([90, 100])).label, 'up');

  const circles = taught({
    clockwise: [arc([0, 0], 50, 270, 360)],
    anticlockwise: [arc([0, 0], 50, 0, -350)],
  });
  for (let start = 0; start < 360; start += 30) {
    assert.equal(circles.recognize(arc([0, 0], 50, start, 350)).label, 'clockwise');
    assert.equal(circles.recognize(arc([0, 0], 50, start, -360)).label, 'anticlockwise');
  }
});

test('what is forgiven can still be taught apart', () => {
  const gestures = {
    square: [rectangle(100, 100)],
    wide: [rectangle(250, 100)],
    tall: [rectangle(100, 250)],
    once: [arc([0, 0], 50, 0, 360)],
    twice: [arc([0, 0], 50, 0, 720)],
    right: [moves([0, 100])],
    'right and back': [moves([0, 100], [178, 100])],
    'down-right': [moves([45, 100])],
  };
  const [recognizer, random] = [taught(gestures), seeded(99)];
  for (const [label, strokes] of Object.entries(gestures)) {
    for (const tilt of [-4, 0, 4])
      assert.equal(recognizer.recognize(freehand(rotated(strokes, tilt), random)).label, label);
  }
});

test('dotSize makes small ink a dot, in templates too, and they are saved as given', () => {
  const tap = stroke('5,5 6,7');
  assert.notEqual(new Recognizer().addAll(digits).recognize(stroke('5,5 5,7')).label, null);
  assert.equal(new Recognizer({ dotSize: 2 }).addAll(digits).recognize(stroke('5,5 5,7')).label, null);
  const recognizer = taught({ dot: tap, line: stroke('0,0 50,100') }, { dotSize: 2 });
  assert.equal(recognizer.recognize([[80, 1]]).label, 'dot');
  assert.equal(recognizer.recognize(stroke('5,5 7,9')).label, 'line');
  assert.deepEqual(recognizer.toJSON().templates[0].strokes, [tap]);
});

test('size and height each count only when asked for, in any unit, and are saved', () => {
  for (const unit of [1, 1e-6, 1e300]) {
    const ring = (y, radius) => mapPoints([arc([0, y], radius, 270, -360)], ([x, y]) => [x * unit, y * unit]);
    const gestures = { large: ring(50, 50), high: ring(12, 12), low: ring(88, 12) };
    const distances = (options, drawing) => {
      const reopened = Recognizer.fromJSON(JSON.stringify(taught(gestures, options)));
      assert.deepEqual(reopened.toJSON().options, options);
      const { candidates } = reopened.recognize(drawing);
      return candidates
        .filter(({ distance }) => distance < 1.2 * candidates[0].distance)
        .map(({ label }) => label)
        .sort();
    };
    assert.deepEqual(distances({}, ring(85, 13)), ['high', 'large', 'low']);
    assert.deepEqual(distances({ size: true }, ring(85, 13)), ['high', 'low']);
    assert.deepEqual(distances({ height: true }, ring(52, 13)), ['large']);
    assert.deepEqual(distances({ size: true, height: true }, ring(85, 13)), ['low']);
  }
});

test('only the labels that are asked for compete', () => {
  const recognizer = new Recognizer().addAll([...uppercase, ...digits]);
  const ring = arc([0, 0], 50, 270, -360);
  const { label, candidates } = recognizer.recognize(ring, { labels: ['1', '0', '7', '0'], limit: Infinity });
  assert.deepEqual([label, candidates.map((candidate) => candidate.label).sort()], ['0', ['0', '1', '7']]);
  assert.equal(recognizer.recognize(ring, { labels: ['O', 'X'] }).label, 'O');
  assert.equal(recognizer.recognize(ring, { labels: ['X'] }).label, null);
  assert.deepEqual(recognizer.recognize(ring, { labels: [] }), {
    label: null,
    confidence: 0,
    candidates: [],
  });
  assertThrows(
    () => recognizer.recognize(ring, { labels: ['0', 'ø'] }),
    RangeError,
    /labels\[1\] "ø" has no template/,
  );
  assertThrows(() => recognizer.recognize(ring, { labels: '0' }), TypeError, /^labels must be an array/);
});

test('bad values of the new options throw their cause', () => {
  for (const dotSize of [-1, NaN, Infinity])
    assertThrows(() => new Recognizer({ dotSize }), RangeError, /^dotSize must be/);
  assertThrows(() => new Recognizer({ size: 1 }), TypeError, /^size must be true or false/);
  assertThrows(() => new Recognizer({ height: 'yes' }), TypeError, /^height must be true or false/);
  assertThrows(
    () => capitals.recognize([], { unfinished: 1 }),
    TypeError,
    /^unfinished must be true or false/,
  );
});

test('with `direction: true`, a reversed stroke does not make a gesture into another', () => {
  const [down, across] = [stroke('50,0 50,100'), stroke('0,50 100,50')];
  const recognizer = new Recognizer({ direction: true });
  recognizer.add('+', [down, across]);
  recognizer.add('x', [stroke('0,0 90,100'), stroke('90,0 0,100')]);
  assert.equal(recognizer.recognize([down, across]).label, '+');
  const { label, candidates } = recognizer.recognize([down, across.toReversed()]);
  assert.deepEqual([label, candidates[0].label], [null, '+']);
});

test('symbols that differ only inside, in a count, or in being filled are told apart from one example', () => {
  const ring = (center, radius) => arc(center, radius, 270, -360);
  const hatching = Array.from({ length: 12 }, (_, pass) => [pass % 2 ? -2 : -36, 108 + 2.2 * pass]);
  const flags = (count) =>
    Array.from({ length: count }, (_, at) => [
      [0, 22 * at],
      [42, 22 * at + 26],
    ]);
  const symbols = {
    empty: [ring([0, 0], 60)],
    plus: [ring([0, 0], 60), stroke('-25,0 25,0'), stroke('0,-25 0,25')],
    minus: [ring([0, 0], 60), stroke('-25,0 25,0')],
    tick: [ring([0, 0], 60), stroke('-25,0 -8,22 25,-22')],
    hollow: [ring([-19, 120], 18), stroke('0,120 0,0')],
    filled: [ring([-19, 120], 18), hatching, stroke('0,120 0,0')],
    ...Object.fromEntries(
      [1, 2, 3].map((count) => [`${count} flags`, [stroke('0,130 0,0'), ...flags(count)]]),
    ),
  };
  const [recognizer, random] = [taught(symbols), seeded(27)];
  for (const [label, strokes] of Object.entries(symbols)) {
    const wide = mapPoints(strokes, ([x, y]) => [1.2 * x - 0.1 * y, y]);
    assert.equal(recognizer.recognize(freehand(wide, random)).label, label);
  }
});
