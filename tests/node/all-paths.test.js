import assert from 'node:assert/strict';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { forAll, listsOf, texts } from './property.js';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const { angleTable, commonSubsequenceCosts, Corpus, expectation, freeEnergy, lattice, logPartitionGradient } =
  sumpaths;
const { mostAccurateAlignment, normalizedSopDistance, sampleAlignments, sopDistance, sopDivergence } =
  sumpaths;
const { sopGraph, sopSimilarity, stochasticDistance, thetaForEntropy } = sumpaths;

test('the measures give known values', () => {
  assertClose(sopSimilarity('kitten', 'sitting'), 1.17359362184);
  assertClose(
    6.5 - lattice('kitten', 'sitting', { theta: 4, costs: commonSubsequenceCosts }).expected,
    3.66181441399,
  );
  assertClose(freeEnergy('kitten', 'sitting', { theta: 4 }), 11.8847079239 / 4);
  assert.equal(freeEnergy('a', 'b', { theta: 0 }), -Infinity);
  assertClose(stochasticDistance('a', 'a', { errorProbability: 0.1 }), -Math.log(0.7 + 2 * 0.01));
  assertClose(
    stochasticDistance('a', 'b', { errorProbability: 0.5, matchProbability: 0.1 }),
    -Math.log(0.5 + 2 * 0.25),
  );
  assert.equal(sopDivergence('kitten', 'kitten'), 0);
  assert.ok(sopDivergence('kitten', 'mitten') < sopDivergence('kitten', 'banana'));
  // Three columns at a cost of 2 beat two.
  assertClose(normalizedSopDistance('ab', 'ba', { theta: Infinity }), 2 / 3);
  assert.equal(normalizedSopDistance('', ''), 0);
});

test('the expectation of the costs is the distance, and the quantity may call the package', () => {
  const cost = (move, i, j) => (move === 'substitute' ? sumpaths.levenshtein('kitten'[i], 'sitting'[j]) : 1);
  assertClose(expectation('kitten', 'sitting', cost), 7.36616954713);
});

test('the gradient is laid out like the costs', () => {
  const table = {
    symbols: 'ab',
    values: [
      [0, 1],
      [2, 0],
    ],
    delete: [1, 3],
  };
  const gradient = logPartitionGradient('aab', 'bab', { theta: 2, costs: { table } });
  const logZ = (value) =>
    lattice('aab', 'bab', {
      theta: 2,
      costs: {
        table: {
          ...table,
          values: [
            [0, value],
            [2, 0],
          ],
        },
      },
    }).logPartition;
  assertClose(gradient.table.values[0][1], (logZ(1 + 1e-5) - logZ(1 - 1e-5)) / 2e-5, 1e-6);
  assert.deepEqual(Object.keys(gradient.table), ['values', 'delete']);
  assertClose(gradient.insert, gradient.table.delete[0] + gradient.table.delete[1]);
  assert.deepEqual(logPartitionGradient('', 'ab', { theta: 3 }), {
    insert: -6,
    delete: 0,
    substitute: 0,
    gapOpen: -3,
  });
});

test('samples follow their seed, and their mean cost is the distance', () => {
  const samples = sampleAlignments('kitten', 'sitting', { count: 4000, seed: 5 });
  assertClose(samples.reduce((sum, { cost }) => sum + cost, 0) / 4000, 7.366, 0.02);
  assert.deepEqual(sampleAlignments('kitten', 'sitting', { count: 9, seed: 5 }), samples.slice(0, 9));
  assert.notDeepEqual(sampleAlignments('kitten', 'sitting', { count: 9, seed: 6 }), samples.slice(0, 9));
});

test('the most accurate alignment, and θ for an entropy', () => {
  assert.deepEqual(mostAccurateAlignment('ab', 'b', { theta: Infinity }), {
    expectedCorrect: 1,
    pairs: [
      [0, null],
      [1, 0],
    ],
  });
  assertClose(lattice('kitten', 'sitting', { theta: thetaForEntropy('kitten', 'sitting', 3) }).entropy, 3);
});

test('a graph may have cycles, and names for nodes', () => {
  const again = Math.exp(-2);
  const { expected, logPartition, nodes, links } = sopGraph({
    edges: [
      [0, 1, 1],
      [1, 0, 1],
      [1, 2, 1],
    ],
    source: 0,
    target: 2,
    theta: 1,
  });
  assertClose(expected, 2 / (1 - again));
  assertClose(logPartition, -2 - Math.log(1 - again));
  [1 / (1 - again), 1 / (1 - again), 1].forEach((passages, node) => assertClose(nodes[node], passages));
  assertClose(links[1], again / (1 - again));
  const named = sopGraph({
    edges: [
      ['__proto__', 'end', 4],
      ['end', 'far', 1],
    ],
    source: '__proto__',
    target: 'end',
  });
  assert.deepEqual(
    [named.names, named.nodes, named.expected],
    [['__proto__', 'end', 'far'], Float64Array.of(1, 1, 0), 4],
  );
});

test('every measure works in a corpus', () => {
  const costs = { table: angleTable(), gapOpen: 0.5, insert: 0.7 };
  for (const measure of [
    { kind: 'levenshtein', max: 9 },
    { kind: 'levenshtein', costs },
    { kind: 'indelDistance' },
    { kind: 'lcsLength' },
    { kind: 'alignScore', mode: 'semi-global', gapOpen: -1 },
    { kind: 'sopSimilarity', theta: 2 },
    { kind: 'stochasticDistance', errorProbability: 0.1 },
    ...['sopDistance', 'sopDivergence', 'normalizedSopDistance', 'freeEnergy'].map((kind) => ({
      kind,
      theta: 3,
      costs,
    })),
  ]) {
    forAll(3, [listsOf(texts('0127', 19), 9)], (sequences) =>
      assertCorpusAgrees(sequences, '01277210', measure),
    );
  }
  assert.deepEqual(new Corpus(['ab', 'abc'], { kind: 'align' }).nearest('abc'), [{ index: 1, score: 3 }]);
});

test('bad input throws its cause, and the next call works', () => {
  const graph = (edges, more) => () => sopGraph({ edges, source: 0, target: 1, ...more });
  const byAngle = (kind) => ({ kind, costs: { table: angleTable() } });
  assertRefusals([
    [() => stochasticDistance('a', 'b'), TypeError, /^errorProbability must be a number/],
    [() => stochasticDistance('a', 'b', { errorProbability: 0.4 }), RangeError, /below 1\/3/],
    [() => sopSimilarity('a', 'b', { costs: {} }), TypeError, /Unknown option "costs"/],
    [() => expectation('a', 'b', () => NaN), TypeError, /^quantity must return a finite number, not NaN/],
    [() => expectation('a', 'b', () => JSON.parse('{')), SyntaxError, /JSON/],
    [() => sampleAlignments('a', 'b', { count: Infinity }), RangeError, /too many sampled columns/],
    [() => sampleAlignments('a', 'b', { seed: 0.5 }), RangeError, /^seed must be a whole number/],
    [() => thetaForEntropy('a', 'a', 2), RangeError, /^entropy must be from 0 to 1.098/],
    [
      () => lattice('a'.repeat(3000), 'a'.repeat(3000), { costs: { gapOpen: 1 } }),
      RangeError,
      /with affine gaps/,
    ],
    [
      () => sopDistance('08', '0', { costs: { table: angleTable() } }),
      RangeError,
      /^a\[1\] \("8"\) is not in/,
    ],
    [
      () => new Corpus(['0', '09'], byAngle('freeEnergy')),
      RangeError,
      /^sequences\[1\]\[1\] \("9"\) is not in/,
    ],
    [() => new Corpus(['0'], byAngle('normalizedSopDistance')).scores('9'), RangeError, /^query\[0\]/],
    [graph([[1, 0, 1]]), RangeError, /target is unreachable/],
    [
      graph(
        [
          [0, 0, 1],
          [0, 0, 1],
          [0, 1, 1],
        ],
        { theta: 0.5 },
      ),
      RangeError,
      /diverges at theta = 0.5/,
    ],
    [graph([[0, 1, -1]]), RangeError, /^edges\[0\]: its cost must be from 0/],
    [graph([[0, 1]]), TypeError, /^edges\[0\] must be \[from, to, cost\]/],
    [graph([[0, 1.5, 1]]), RangeError, /^edges\[0\]\[1\] must be a whole number/],
    [graph([[0, 2 ** 40, 1]]), RangeError, /too many nodes in a graph/],
    [() => sopGraph(), TypeError, /^graph must be an object/],
  ]);
});
