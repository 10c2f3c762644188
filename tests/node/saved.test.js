import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { Recognizer } from 'sumpaths';
import { digits } from 'sumpaths/templates';
import { seeded } from '../support/random.ts';
import { assertThrows, shaky, stroke } from './support.js';

const version1 = readFileSync(new URL('../fixtures/recognizer-v1.json', import.meta.url), 'utf8');

test('a reloaded recogniser gives the same results, after removals too', () => {
  const random = seeded(9);
  for (const options of [undefined, { theta: Infinity, rotation: 0.5, direction: false, threshold: 0.2 }]) {
    const original = new Recognizer(options).addAll(
      digits.map(({ label, strokes }) => ({ label, strokes: shaky(strokes, random) })),
    );
    original.recognize(digits[0].strokes);
    for (const unwanted of ['3', 0, 40]) original.remove(unwanted);
    const text = JSON.stringify(original);
    for (const reloaded of [text, `\uFEFF${text}`, JSON.parse(text)].map(Recognizer.fromJSON)) {
      assert.equal(JSON.stringify(reloaded), text);
      for (const { strokes } of digits)
        assert.deepEqual(reloaded.recognize(strokes), original.recognize(strokes));
    }
  }
});

test('a file of format version 1 opens whole', () => {
  const recognizer = Recognizer.fromJSON(version1);
  const { options, templates } = JSON.parse(version1);
  assert.deepEqual([recognizer.toJSON().options, recognizer.toJSON().templates], [options, templates]);
  assert.equal(recognizer.recognize(stroke('3,1 30,60 55,2')).label, 'v');
});

test('a damaged or newer file is refused with its cause', () => {
  const changed = (fields) => ({ ...JSON.parse(version1), ...fields });
  const cases = [
    [version1.slice(0, -30), TypeError, /not valid JSON/],
    [null, TypeError, /must be an object, not null/],
    [{}, TypeError, /format must be "sumpaths-recognizer"/],
    [changed({ version: 2 }), RangeError, /version 2, newer.*Update sumpaths/],
    [changed({ version: '1' }), TypeError, /version must be 1/],
    [changed({ options: { theta: -1 } }), RangeError, /theta/],
    [changed({ options: { colour: 1 } }), TypeError, /Unknown option "colour"/],
    [changed({ templates: {} }), TypeError, /templates must be an array/],
    [changed({ templates: [{ strokes: [[0, 0]] }] }), TypeError, /templates\[0\]: label must be a string/],
    [version1.replace('0.25', 'null'), TypeError, /templates\[1\]: stroke 1, point 0/],
  ];
  for (const [saved, type, message] of cases) assertThrows(() => Recognizer.fromJSON(saved), type, message);
});

test('labels and points open in every form that `add` takes, and options are saved as they were given', () => {
  const templates = [
    {
      label: '\ud800',
      strokes: [
        { x: 0, y: 0 },
        { x: 1, y: 2 },
      ],
    },
  ];
  const options = { theta: 3, rotation: 'none', closed: false };
  const saved = Recognizer.fromJSON({ ...JSON.parse(version1), options, templates }).toJSON();
  assert.deepEqual(
    [saved.options, saved.templates],
    [options, [{ label: '\ud800', strokes: [stroke('0,0 1,2')] }]],
  );
});

test('a circular or endless document is refused, and the next call works', () => {
  const saved = JSON.parse(version1);
  assertThrows(
    () => Recognizer.fromJSON({ ...saved, templates: Array(2 ** 32 - 1) }),
    RangeError,
    /too many/,
  );
  saved.options.theta = saved;
  assertThrows(() => Recognizer.fromJSON(saved), TypeError, /theta must be a number, not an object/);
  assert.equal(Recognizer.fromJSON(version1).labels().length, 2);
});
