// Inputs that are known to break gesture recognisers.
import assert from 'node:assert/strict';
import test from 'node:test';
import { Recognizer } from 'sumpaths/gesture';
import { shapes } from 'sumpaths/templates';
import { SCRIBBLES } from '../support/ink/scribbles.ts';
import { seeded } from '../support/random.ts';
import { assertClose, assertThrows, circle, stroke } from './support.js';

const taught = (gestures) =>
  new Recognizer().addAll(Object.entries(gestures).map(([label, strokes]) => ({ label, strokes })));

const V = stroke('0,0 50,100 100,0');
const CARET = stroke('0,100 50,0 100,100');
const LINES = {
  right: stroke('0,0 100,0'),
  left: stroke('100,0 0,0'),
  'right then down': stroke('0,0 100,0 100,100'),
};

test('nothing drawn, or nothing taught, is no match', () => {
  const nothing = { label: null, confidence: 0, candidates: [] };
  for (const empty of [[], [[]]]) {
    assert.deepEqual(taught({ V }).recognize(empty), nothing);
    const recognizer = new Recognizer();
    assertThrows(() => recognizer.add('empty', empty), RangeError, /at least one point/);
    assert.deepEqual(recognizer.labels(), []);
  }
  assert.deepEqual(new Recognizer().recognize(V), nothing);
});

test('a dot is a class like any other', () => {
  const recognizer = taught({ dot: [[3, 3]], V, ...LINES, circle: circle() });
  assert.equal(recognizer.recognize([[70, 9]]).label, 'dot');
  assert.equal(recognizer.recognize(Array(20).fill([5, 5])).label, 'dot');
  assert.equal(recognizer.recognize(V).label, 'V');
  assert.equal(taught({ V, ...LINES }).recognize([[1, 1]]).label, null);
});

test('a bad coordinate is an error that names its stroke and point', () => {
  const recognizer = taught({ V });
  for (const bad of [NaN, Infinity, '7', undefined]) {
    const type = typeof bad === 'number' ? RangeError : TypeError;
    const drawing = [V, [...stroke('0,0 1,1'), [2, bad]]];
    assertThrows(() => recognizer.recognize(drawing), type, /stroke 1, point 2/);
    assertThrows(() => recognizer.add('bad', drawing), type, /stroke 1, point 2/);
  }
  assert.deepEqual(recognizer.labels(), ['V']);
});

test('scale does not change the answer', () => {
  const recognizer = taught({ V, CARET, ...LINES });
  assert.equal(recognizer.recognize([1, 1 + 2e-16].map((x) => [x, 0])).label, 'right');
  const [{ distance }] = recognizer.recognize(V).candidates;
  for (const scale of [1e-310, 1e-9, 1e9, 3e306]) {
    const { label, candidates } = recognizer.recognize(
      V.map(([x, y]) => [(x - 50) * scale, (y - 50) * scale]),
    );
    assert.equal(label, 'V');
    assertClose(candidates[0].distance, distance, 1e-4);
  }
});

test('a level line, even of two points, keeps its direction', () => {
  const recognizer = taught(LINES);
  const level = Array.from({ length: 30 }, (_, step) => [step * 7, 40]);
  assert.equal(recognizer.recognize(level).label, 'right');
  assert.equal(recognizer.recognize(level.toReversed()).label, 'left');
  assert.equal(recognizer.recognize(stroke('5,5 90,9')).label, 'right');
});

test('a V drawn from right to left is a V', () => {
  assert.equal(taught({ V, '^': CARET }).recognize(V.toReversed()).label, 'V');
});

test('a circle is a circle from any start, either way round', () => {
  const recognizer = taught({
    circle: circle(),
    square: stroke('0,0 9,0 9,9 0,9 0,0'),
    triangle: stroke('5,0 0,9 10,9 5,0'),
    V,
  });
  for (let from = 0; from < 6.2; from += 0.1) {
    for (const way of [1, -1])
      assert.equal(recognizer.recognize(circle({ from, way })).label, 'circle', `${from}, ${way}`);
  }
});

test('a scribble is no match, and still has candidates', () => {
  const [recognizer, random] = [new Recognizer().addAll(shapes), seeded(3)];
  for (const scribble of Object.values(SCRIBBLES)) {
    const results = Array.from({ length: 100 }, () => recognizer.recognize(scribble(random)));
    assert.ok(results.filter(({ label }) => label === null).length >= 95);
    assert.ok(results.every(({ candidates }) => candidates.length === 5));
  }
});

test('dots count as strokes', () => {
  const recognizer = taught({
    i: ['0,30 0,100', '0,0'].map(stroke),
    '!': ['0,0 0,70', '0,100'].map(stroke),
    l: stroke('0,0 0,100'),
    '÷': ['0,50 100,50', '50,20', '50,80'].map(stroke),
    '-': stroke('0,50 100,50'),
    ':': ['0,0', '0,50'].map(stroke),
  });
  const drawings = {
    i: ['12,5', '10,42 11,70 9,110'],
    '!': ['10,0 12,40 11,82', '10,105 11,106'],
    l: ['10,0 12,50 11,110'],
    '÷': ['44,22', '0,52 90,49', '47,75'],
    '-': ['0,52 90,49'],
    ':': ['3,60', '1,0'],
  };
  for (const [label, drawing] of Object.entries(drawings))
    assert.equal(recognizer.recognize(drawing.map(stroke)).label, label);
});

test('a label stays the text that it was', () => {
  for (const label of ['__proto__', 'constructor', '<b>x</b>', '=1+1', '👩‍🚀', '\ud800', '', ' a\n']) {
    const recognizer = taught({ other: CARET });
    recognizer.add(label, V);
    assert.equal(recognizer.recognize(V).label, label);
    assert.equal(Recognizer.fromJSON(JSON.stringify(recognizer)).recognize(V).label, label);
  }
});

test('input may be frozen, and changing it later changes nothing', () => {
  const frozen = Object.freeze([Object.freeze(V.map((point) => Object.freeze([...point])))]);
  const mutable = structuredClone(CARET);
  const recognizer = taught({ V: frozen, '^': mutable });
  assert.deepEqual(mutable, CARET);
  mutable[1][1] = 500;
  assert.equal(recognizer.recognize(frozen).label, 'V');
  assert.deepEqual(recognizer.templates()[1].strokes, [CARET]);
});
