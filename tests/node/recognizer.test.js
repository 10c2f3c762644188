import assert from 'node:assert/strict';
import test from 'node:test';
import * as full from 'sumpaths';
import { Recognizer } from 'sumpaths/gesture';
import * as starters from 'sumpaths/templates';
import { seeded, shuffled } from '../support/random.ts';
import { assertClose, assertThrows, circle, shaky, stroke, turned } from './support.js';

const { digits, shapes, uppercase } = starters;
const firstOf = (templates, wanted) => templates.find(({ label }) => label === wanted);
const oneOfEach = (templates) =>
  templates.filter((template) => firstOf(templates, template.label) === template);

test('each starter set recognises shaky copies of itself', () => {
  const random = seeded(4);
  for (const [name, templates] of Object.entries(starters)) {
    const recognizer = new Recognizer().addAll(templates);
    const right = templates.filter(
      ({ label, strokes }) => recognizer.recognize(shaky(strokes, random)).label === label,
    );
    assert.ok(right.length >= 0.95 * templates.length, `${name}: ${right.length} of ${templates.length}`);
  }
  const labelCounts = Object.values(starters).map((templates) => oneOfEach(templates).length);
  assert.deepEqual(labelCounts, [8, 10, 26, 12, 26]);
});

test('candidates are ranked, one for each label, and a limit only cuts them short', () => {
  const recognizer = new Recognizer().addAll(uppercase);
  const drawing = shaky(firstOf(uppercase, 'R').strokes, seeded(5));
  const { label, confidence, candidates } = recognizer.recognize(drawing, { limit: Infinity });
  assert.deepEqual([label, confidence], ['R', candidates[0].confidence]);
  assert.equal(new Set(candidates.map((candidate) => candidate.label)).size, 26);
  assert.deepEqual(
    candidates,
    candidates.toSorted((a, b) => a.distance - b.distance),
  );
  assert.ok(candidates.reduce((sum, candidate) => sum + candidate.confidence, 0) <= 1);
  assert.deepEqual(
    recognizer.recognize(drawing, { limit: 2 }).candidates,
    recognizer.recognize(drawing).candidates.slice(0, 2),
  );
});

test('both entries give the same results', () => {
  const drawing = shaky(digits[20].strokes, seeded(6));
  assert.deepEqual(
    new full.Recognizer().addAll(digits).recognize(drawing),
    new Recognizer().addAll(digits).recognize(drawing),
  );
});

test('strokes may come in any order and direction', () => {
  const [templates, random] = [oneOfEach(uppercase), seeded(7)];
  const recognizer = new Recognizer().addAll(templates);
  for (const { label, strokes } of templates) {
    const mixed = shuffled(shaky(strokes, random), random).map((points) =>
      random() < 0.5 ? points.toReversed() : points,
    );
    assert.equal(recognizer.recognize(mixed).label, label);
  }
});

test('rotation may be none, bounded or any', () => {
  const templates = ['2', '4', '7'].map((label) => firstOf(digits, label));
  const labelAt = (angle, rotation) =>
    new Recognizer({ rotation }).addAll(templates).recognize(turned(templates[1].strokes, angle)).label;
  assert.equal(labelAt(0.15, 'none'), '4');
  assert.notEqual(labelAt(1.1, 'none'), '4');
  assert.equal(labelAt(1.1, 1.2), '4');
  assert.equal(labelAt(-1.1, 1.2), '4');
  assert.notEqual(labelAt(2.6, 1.2), '4');
  for (let angle = 0; angle < 6.3; angle += 0.37) assert.equal(labelAt(angle, 'any'), '4');
});

test('direction may be preferred, required or ignored', () => {
  const [right, left] = [stroke('0,0 100,0'), stroke('100,0 0,0')];
  const recognize = (direction, drawing) =>
    new Recognizer({ direction }).addAll([{ label: 'right', strokes: right }]).recognize(drawing);
  const distances = (direction) =>
    [right, left].map((drawing) => recognize(direction, drawing).candidates[0].distance);
  assert.equal(recognize('preferred', left).label, 'right');
  assert.ok(distances('preferred')[1] > 1.1 * distances('preferred')[0]);
  assert.deepEqual([recognize(true, right).label, recognize(true, left).label], ['right', null]);
  assertClose(...distances(false), 1e-4);
});

test('a threshold is the least confidence that gives a label', () => {
  const drawing = stroke('0,0 40,90 50,10 100,60 20,50');
  const recognize = (threshold) => new Recognizer({ threshold }).addAll(shapes).recognize(drawing);
  const { label, confidence, candidates } = recognize(undefined);
  assert.equal(label, null);
  assert.equal(recognize(0).label, candidates[0].label);
  assert.equal(recognize(confidence).label, candidates[0].label);
  assert.equal(recognize(confidence * 1.01).label, null);
});

test('the default threshold is wider when the templates of a label differ more', () => {
  const { strokes } = firstOf(digits, '2');
  const withCompany = (company) => new Recognizer().addAll([{ label: '2', strokes }, ...company]);
  const tidy = withCompany(Array(30).fill({ label: 'o', strokes: circle() }));
  const varied = withCompany(oneOfEach(shapes).map((shape) => ({ ...shape, label: 'any shape' })));
  const tilts = Array.from({ length: 100 }, (_, step) => turned(strokes, step / 100));
  const accepted = (recognizer) =>
    tilts.filter((drawing) => recognizer.recognize(drawing).label === '2').length;
  assert.ok(
    accepted(tidy) > 20 && accepted(varied) > accepted(tidy),
    `${accepted(varied)} against ${accepted(tidy)}`,
  );
});

test('templates are added, listed and removed', () => {
  const recognizer = new Recognizer();
  const [v, caret] = [stroke('0,0 5,9 10,0'), stroke('0,9 5,0 10,9')];
  const ids = [recognizer.add('v', v), recognizer.add('^', caret), recognizer.add('v', [v, [[1, 1]]])];
  assert.deepEqual(recognizer.templates()[1], { id: ids[1], label: '^', strokes: [caret] });
  assert.deepEqual(
    [recognizer.remove(ids[0]), recognizer.remove(ids[0]), recognizer.remove('absent')],
    [1, 0, 0],
  );
  assert.deepEqual(recognizer.labels(), ['^', 'v']);
  assert.equal(recognizer.recognize(caret).label, '^');
  assert.equal(recognizer.remove('^'), 1);
  assert.deepEqual(
    recognizer.recognize(caret).candidates.map(({ label }) => label),
    ['v'],
  );
  assertThrows(() => recognizer.explain(caret, '^'), RangeError, /"\^" has no template/);
});

test('addAll adds nothing if one template is refused', () => {
  const recognizer = new Recognizer().addAll(shapes);
  const before = JSON.stringify(recognizer);
  assertThrows(
    () => recognizer.addAll([...digits, { label: 'x', strokes: [] }]),
    RangeError,
    new RegExp(`templates\\[${digits.length}\\]`),
  );
  assert.equal(JSON.stringify(recognizer), before);
});

test('explain gives the lattice that each distance came from', () => {
  for (const options of [{}, { theta: Infinity }, { rotation: 'any', theta: 9 }]) {
    const recognizer = new Recognizer(options).addAll(uppercase);
    const drawing = shaky(firstOf(uppercase, 'K').strokes, seeded(8)).toReversed();
    for (const { label, distance } of recognizer.recognize(drawing).candidates) {
      const explained = recognizer.explain(drawing, label);
      assert.equal(explained.distance, distance);
      assert.equal(uppercase[explained.templateId].label, label);
      assertClose(
        explained.expected / (explained.rows - 1) + explained.retraceCost,
        explained.alignmentDistance,
        1e-4,
      );
      assert.equal(
        explained.nodes.length,
        explained.drawing.points.length * explained.template.points.length,
      );
    }
    assert.ok(
      recognizer.explain(drawing, 'K', { theta: 0 }).entropy > recognizer.explain(drawing, 'K').entropy,
    );
  }
});

test('explain places its steps on the drawings, in the order that was aligned', () => {
  const recognizer = new Recognizer().addAll([{ label: 'L', strokes: stroke('0,0 0,10 10,10') }]);
  const { drawing, template, retraceCost } = recognizer.explain(stroke('700,600 500,600 500,400'), 'L');
  assert.ok(retraceCost > 0);
  const rounded = (points) => points.map((point) => point.map((value) => Math.round(value) + 0));
  assert.deepEqual(rounded([drawing.points[0], drawing.points.at(-1)]), stroke('500,400 700,600'));
  assert.deepEqual(rounded([template.points[0], template.points.at(-1)]), stroke('0,0 10,10'));
  assert.deepEqual([drawing.codes[0], drawing.codes.at(-1)], [6, 0]);
});

test('confusions names the lookalikes, and only those', () => {
  const distinct = ['star', 'check', 'plus', 'spiral', 'circle'].map((label) => firstOf(shapes, label));
  assert.deepEqual(new Recognizer().addAll(distinct).confusions(), []);
  const [confusion, ...others] = new Recognizer().addAll([...distinct, firstOf(uppercase, 'O')]).confusions();
  assert.deepEqual([confusion.labels, others], [['circle', 'O'], []]);
  assert.ok(confusion.risk > 0.3 && confusion.risk <= 1);
});

test('bad options throw their cause', () => {
  assertThrows(() => new Recognizer({ rotate: 1 }), TypeError, /Unknown option "rotate"/);
  assertThrows(() => new Recognizer({ rotation: 45 }), RangeError, /^rotation must be from 0 to π radians/);
  assertThrows(() => new Recognizer({ direction: 'yes' }), TypeError, /^direction must be/);
  assertThrows(() => new Recognizer({ threshold: NaN }), RangeError, /^threshold must be from 0 to 1/);
  assertThrows(() => new Recognizer({ theta: -1 }), RangeError, /^theta/);
  assertThrows(() => new Recognizer().add(7, circle()), TypeError, /^label must be a string/);
  assertThrows(() => new Recognizer().recognize(circle(), { limit: 0 }), RangeError, /^limit must be/);
});
