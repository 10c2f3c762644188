import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { alignmentText, EditModel, freeEnergy, levenshtein } from 'sumpaths';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const PAIRS = ['colour color', 'honour honor', 'flavour flavor', 'cool cool', 'ruh ruh'].map((line) =>
  line.split(' '),
);
const afterO = (x, consumed) => x[consumed - 1] === 'o';

test('a model learns its edits, and keeps unseen symbols possible', () => {
  const model = EditModel.train(PAIRS);
  assert.ok(model.logProbability('our', 'or') > model.logProbability('our', 'ur') + 3);
  assert.ok(
    model.logProbability('😀', '😀') > model.logProbability('😀', 'o') &&
      model.logProbability('o', '😀') > -Infinity,
  );
  assert.equal(alignmentText('four', 'for', model.bestScript('four', 'for').pairs), 'four\n|| |\nfo-r');
  const samples = Array.from({ length: 500 }, (_, seed) => model.sample('our😀', { seed }));
  assertClose(
    samples.filter((y) => y === 'or😀').length / 500,
    Math.exp(model.logProbability('our😀', 'or😀')),
    0.07,
  );
  const costs = model.costs();
  assertClose(
    Math.log(model.states[0].edits[0][0]) - freeEnergy('four', 'for', { costs }),
    model.logProbability('four', 'for'),
  );
  assert.ok(levenshtein('our', 'or', { costs }) < levenshtein('our', 'ur', { costs }));
});

test('training is seeded, reports a likelihood that never falls, and can be stopped or resumed', () => {
  const options = { states: 2, constraint: { kind: 'previous' }, tolerance: 0 };
  const saved = (more) => JSON.stringify(EditModel.train(PAIRS, { ...options, iterations: 4, ...more }));
  const reports = [];
  assert.equal(
    saved({ iterations: 50, onProgress: (report) => reports.push(report.logLikelihood) < 4 }),
    saved(),
  );
  assert.deepEqual(
    reports,
    reports.toSorted((a, b) => a - b),
  );
  assert.notEqual(saved({ seed: 1 }), saved());
  assert.equal(
    JSON.stringify(
      EditModel.train(PAIRS, { start: EditModel.fromJSON(saved({ iterations: 1 })), iterations: 3 }),
    ),
    saved(),
  );
  const controller = new AbortController();
  assert.throws(() => saved({ signal: controller.signal, onProgress: () => controller.abort() }), {
    name: 'AbortError',
  });
});

test('every constraint survives saving, and works in a corpus', () => {
  const constraint = [
    { kind: 'next', count: 2 },
    { kind: 'position', cases: 3, step: 2 },
    { kind: 'duration', cases: 4 },
    { kind: 'callback', callback: afterO },
  ];
  const model = EditModel.train(PAIRS, { constraint, iterations: 5 });
  const reopened = EditModel.fromJSON(JSON.stringify(model), { callback: afterO });
  assert.equal(reopened.logProbability('vapour', 'vapor'), model.logProbability('vapour', 'vapor'));
  model.stateProbabilities('four', 'for').forEach((row) =>
    assertClose(
      row.reduce((a, b) => a + b),
      1,
    ),
  );
  assertCorpusAgrees(
    ['', 'for', 'four', 'zoo'],
    'hour',
    { kind: 'editModel', model },
    (x, y) => -model.logProbability(x, y),
  );
});

test('a callback sees the elements themselves, and may call the package', () => {
  const seen = new Set();
  const callback = (x, consumed) => (
    seen.add(x.join(' ')),
    levenshtein('x'.repeat(5000), String(x[consumed])) % 2
  );
  const model = EditModel.train([[['red', 2.5, 7], ['red']]], {
    states: 2,
    constraint: { kind: 'callback', callback },
    iterations: 2,
    form: 'joint',
  });
  assert.ok(model.logProbability(['blue', 'red'], ['red']) < 0);
  assert.deepEqual(
    [[...seen], model.symbols],
    [
      ['red 2.5 7', 'blue red'],
      ['red', 2.5, 7],
    ],
  );
});

test('a file of format version 1 opens whole', () => {
  const text = readFileSync(new URL('../fixtures/edit-model-v1.json', import.meta.url), 'utf8');
  const model = EditModel.fromJSON(text);
  assert.deepEqual(model.toJSON(), JSON.parse(text));
  assertClose(model.logProbability('a', ''), Math.log(0.1 * (0.75 * 0.9 + 0.25 * 0.5)));
});

test('bad input and damaged files throw their cause, and the next call works', () => {
  const saved = EditModel.train(PAIRS, { iterations: 1 }).toJSON();
  const damaged = (change) => () =>
    EditModel.fromJSON({ ...saved, states: [{ ...saved.states[0], ...change }] });
  const trained = (options) => () => EditModel.train(PAIRS, options);
  const calling = (callback) => trained({ constraint: { kind: 'callback', callback } });
  assertRefusals([
    [() => EditModel.train([]), RangeError, /^pairs must be one or more/],
    [() => EditModel.train(['ab']), TypeError, /^pairs\[0\] must be an array of two sequences/],
    [
      () => EditModel.train([['a'.repeat(1e4), 'a'.repeat(1e4)]]),
      RangeError,
      /too many lattice nodes × states/,
    ],
    [trained({ states: 1e9 }), RangeError, /too many states/],
    [trained({ constraint: { kind: 'previous', count: 30 } }), RangeError, /too many parameters/],
    [trained({ constraint: { kind: 'duration' } }), TypeError, /^constraint.cases must be a number/],
    [trained({ constraint: { kind: 'next' }, form: 'joint' }), RangeError, /joint model's constraint/],
    [trained({ smoothing: 2 }), RangeError, /^smoothing must be/],
    [calling(() => 2), RangeError, /pairs\[0\]: .* below its cases/],
    [calling(() => null.x), RangeError, /callback failed: Cannot read/],
    [() => new EditModel(), TypeError, /EditModel.train/],
    [() => EditModel.fromJSON('{"format'), TypeError, /not valid JSON/],
    [() => EditModel.fromJSON({ ...saved, version: 2 }), RangeError, /version 2, newer/],
    [damaged({ initial: 0.5 }), RangeError, /initial values must be probabilities/],
    [damaged({ transitions: [[-1]] }), RangeError, /states\[0\].transitions\[0\] must be probabilities/],
    [damaged({ edits: saved.states[0].edits.slice(1) }), RangeError, /edits must be a square table/],
    [
      damaged({ constraint: { kind: 'callback', cases: 1 } }),
      TypeError,
      /has a callback, which is not saved/,
    ],
  ]);
});
