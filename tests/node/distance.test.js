// The small entry against the main one, whose own tests check it against the definitions.
import assert from 'node:assert/strict';
import test from 'node:test';
import fc from 'fast-check';
import * as full from 'sumpaths';
import * as small from 'sumpaths/distance';
import { oddValues } from './fuzzing.js';
import { forAll, texts } from './property.js';
import { assertClose, assertThrows } from './support.js';

const sequences = fc.oneof(
  texts('abcAéEß😀', 12),
  texts('abc', 300),
  fc.array(fc.constantFrom('the', 'The', 'cat', 'a', 7, 0.5), { maxLength: 8 }),
);

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const cost = fc.constantFrom(0, 0.5, 1, 1, 2, 3.25);
const costs = some({ insert: cost, delete: cost, substitute: cost, gapOpen: fc.oneof(fc.constant(0), cost) });
const ignore = fc.subarray(['case', 'accents']);
const sopOptions = some({ costs, ignore, theta: fc.constantFrom(0, 0.5, 2, 40, 1000, Infinity) });

const OPTIONS = {
  levenshtein: fc.oneof(
    some({ costs, ignore, max: fc.nat(20), transpositions: fc.boolean() }),
    cost.map((transpose) => ({ transpositions: true, costs: { transpose } })),
  ),
  indelDistance: some({ ignore }),
  lcsLength: some({ ignore }),
  sopDistance: sopOptions,
  sopDivergence: sopOptions,
};

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const assertSameOutcome = (work) =>
  assert.deepEqual(...[small, full].map((entry) => outcome(() => work(entry))));

for (const [kind, options] of Object.entries(OPTIONS)) {
  test(`${kind} gives exactly what the main entry gives`, () => {
    forAll(300, [sequences, sequences, options], (a, b, given) =>
      assert.equal(small[kind](a, b, given), full[kind](a, b, given)),
    );
  });

  test(`a Corpus by ${kind} agrees with the main entry's`, () => {
    forAll(40, [fc.array(sequences, { maxLength: 9 }), sequences, options], (items, query, given) => {
      const [ours, theirs] = [small, full].map(({ Corpus }) => new Corpus(items, { kind, ...given }));
      const numbers = (corpus) => [
        ...[corpus.size, Number(corpus.isSimilarity), corpus.selfScore(query)],
        ...[
          ...corpus.scores(query),
          ...corpus.matrix(),
          ...corpus.nearest(query, 3).map(({ score }) => score),
        ],
      ];
      const [found, expected] = [numbers(ours), numbers(theirs)];
      assert.equal(found.length, expected.length);
      found.forEach((number, at) => assertClose(number, expected[at], kind.startsWith('sop') ? 1e-4 : 0));
      for (const { index, score } of ours.nearest(query, 3)) assert.equal(score, ours.scores(query)[index]);
      ours.free();
    });
  });

  test(`${kind} meets bad input as the main entry does`, () => {
    const odd = some({ theta: oddValues, max: oddValues, ignore: oddValues, transpositions: oddValues });
    const oddCosts = some({ insert: oddValues, substitute: oddValues, transpose: oddValues });
    const given = fc.oneof(oddValues, odd, fc.record({ costs: oddCosts }, { noNullPrototype: true }));
    forAll(400, [fc.oneof(oddValues, fc.constant('kitten')), given], (a, options) => {
      assertSameOutcome((entry) => entry[kind](a, 'sitting', options));
      assertSameOutcome(({ Corpus }) => new Corpus([a], { ...Object(options), kind }).nearest(a).length);
    });
  });
}

test("the limits are the main entry's", () => {
  const long = 'a'.repeat(2 ** 18);
  for (const work of [
    ({ levenshtein }) => levenshtein(long, long),
    ({ lcsLength }) => lcsLength('a'.repeat(2 ** 24 + 1), ''),
    ({ Corpus }) => new Corpus(Array(2 ** 22 + 1)),
    ({ Corpus }) => new Corpus(Array(10_001).fill('a')).matrix(),
    ({ Corpus }) => new Corpus([long], { kind: 'sopDivergence' }).scores('a'),
  ]) {
    assertThrows(() => work(small), RangeError, /too many/);
    assertSameOutcome(work);
  }
  assertSameOutcome(({ indelDistance, lcsLength }) => [indelDistance(long, 'ab'), lcsLength(long, 'ab')]);
});

test("tables of costs give the main entry's results", () => {
  const costs = { table: full.angleTable(8) };
  for (const kind of ['levenshtein', 'sopDistance', 'sopDivergence'])
    assert.equal(small[kind]('01234', '7124', { costs }), full[kind]('01234', '7124', { costs }));
});

test('a measure that it leaves out is an error that names the main entry', () => {
  const work = () => new small.Corpus([], { kind: 'cyclicDistance' });
  assertThrows(work, RangeError, /cyclicDistance.*import from 'sumpaths'$/);
});
