import assert from 'node:assert/strict';
import test from 'node:test';
import { Recognizer } from 'sumpaths/gesture';
import { arc, prefix, moves } from '../support/ink/geometry.js';
import { freehand } from '../support/ink/hand.js';
import { seeded } from '../support/random.js';
import { stroke } from './support.js';

const GESTURES = {
  z: stroke('0,0 100,0 0,100 100,100'),
  box: stroke('0,0 100,0 100,100 0,100 0,0'),
  w: stroke('0,0 25,100 50,20 75,100 100,0'),
  ring: arc([0, 0], 50, 270, -360),
};
const taught = (options) =>
  new Recognizer(options).addAll(Object.entries(GESTURES).map(([label, strokes]) => ({ label, strokes })));
const guess = (recognizer, strokes, options) =>
  recognizer.recognize(strokes, { unfinished: true, ...options });

test('a beginning gives its gesture, and how far along it is', () => {
  const [recognizer, random] = [taught(), seeded(71)];
  for (const [label, whole] of Object.entries(GESTURES)) {
    for (const share of [0.44, 0.57, 0.65, 0.83, 1]) {
      const result = guess(recognizer, freehand([prefix(whole, share)], random));
      assert.equal(result.label, label, `at ${share}`);
      assert.ok(
        Math.abs(result.candidates[0].progress - share) < 0.1,
        `${label}: ${result.candidates[0].progress} at ${share}`,
      );
      assert.ok(result.candidates.every(({ progress }) => progress > 0 && progress <= 1));
    }
  }
  assert.ok(!('progress' in recognizer.recognize(GESTURES.z).candidates[0]));
});

test('gestures that begin alike share the confidence', () => {
  const [first, second] = guess(taught(), moves([0, 60])).candidates;
  assert.deepEqual([first.label, second.label].sort(), ['box', 'z']);
  assert.ok(second.confidence > 0.2);
  assert.equal(guess(taught(), moves([0, 60]), { labels: ['w', 'box'] }).label, 'box');
});

test('a gesture of several strokes may stop in any of them', () => {
  const h = ['0,0 0,100', '70,0 70,100', '0,50 70,50'].map(stroke);
  const recognizer = taught().addAll([{ label: 'H', strokes: h }]);
  const { label, candidates } = guess(recognizer, [h[0], prefix(h[1], 0.6)]);
  assert.equal(label, 'H');
  assert.ok(Math.abs(candidates[0].progress - 0.6) < 0.1);
});

test('the end of a gesture is its beginning only where direction is ignored', () => {
  const end = prefix(GESTURES.w.toReversed(), 0.7);
  const distance = (options) => guess(taught(options), end, { labels: ['w'] }).candidates[0].distance;
  assert.ok(distance({ direction: false }) < 0.5 * distance({}));
});

test('prefixes follow what is added and removed', () => {
  const [recognizer, half] = [taught(), moves([270, 100], [180, 50])];
  assert.equal(guess(recognizer, half).label, null);
  recognizer.add('stair', moves([270, 100], [180, 100], [270, 100]));
  assert.equal(guess(recognizer, half).label, 'stair');
  recognizer.remove('z');
  assert.deepEqual(guess(recognizer, half), guess(Recognizer.fromJSON(JSON.stringify(recognizer)), half));
  assert.deepEqual(guess(recognizer, []).candidates, []);
});
