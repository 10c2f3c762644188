import assert from 'node:assert/strict';
import test from 'node:test';
import { distance } from 'fastest-levenshtein';
import { alignScore, Corpus, lattice, paintLattice, sopDistance, sopSimilarity } from 'sumpaths';
import { logDomainSop } from '../support/log-domain.ts';
import { forAll, listsOf, texts } from './property.js';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

test('gives the values counted at forty digits', () => {
  assertClose(sopDistance('kitten', 'sitting'), 7.36616954713);
  assertClose(sopDistance('kitten', 'sitting', { theta: 4 }), 3.12071496887);
  const even = lattice('kitten', 'sitting', { theta: 0 });
  assertClose(even.expected, 10.585220681);
  assertClose(Math.exp(even.logPartition), 19825);
  assertClose(even.entropy, even.logPartition);
});

test('agrees with the log-domain method, and at θ = ∞ with Levenshtein', () => {
  for (const theta of [0, 0.3, 1, 7, 50, 400]) {
    forAll(5, [texts('abc', 130), texts('abc', 77)], (a, b) => {
      const nodes = new Float64Array((a.length + 1) * (b.length + 1));
      assertClose(sopDistance(a, b, { theta }), logDomainSop(a, b, theta, nodes));
      lattice(a, b, { theta }).nodes.forEach((probability, node) =>
        assertClose(probability, nodes[node], 1e-8),
      );
      assert.equal(sopDistance(a, b, { theta: Infinity }), distance(a, b));
    });
  }
});

test('lays a lattice out with a down the side, and links at the node that they leave', () => {
  const { rows, columns, nodes, links } = lattice('ab', 'b', { theta: Infinity });
  assert.deepEqual([rows, columns], [3, 2]);
  assert.deepEqual(nodes, Float64Array.of(1, 0, 1, 0, 0, 1));
  assert.deepEqual(links.delete, Float64Array.of(1, 0, 0, 0, 0, 0));
  assert.deepEqual(links.substitute, Float64Array.of(0, 0, 1, 0, 0, 0));
  assert.deepEqual(links.insert, new Float64Array(6));
});

test('takes each cost for its own edit', () => {
  const costs = { insert: 2, delete: 3, substitute: 0.5 };
  assert.equal(sopDistance('', 'ab', { costs }), 4);
  assert.equal(sopDistance('ab', '', { costs }), 6);
  assert.equal(sopDistance('a', 'b', { costs, theta: Infinity }), 0.5);
});

test('compares strings by code point, and arrays by element', () => {
  const edits = (a, b) => sopDistance(a, b, { theta: Infinity });
  assert.equal(edits('😀', 'x'), 1);
  assert.equal(edits('K\u0307im', 'Kim'), 1);
  assert.equal(edits('\ud800', '\ud801'), 1);
  assert.equal(edits('a\udc00\ud800', 'a\udc00\ud800'), 0);
  assert.equal(edits(['the', 'cat', 'sat'], ['the', 'dog', 'sat']), 1);
  assert.equal(edits(['a', '😀'], 'a😀'), 0);
  assert.equal(edits([0.5, -1, 2 ** 40, 97, -0], Float64Array.of(0.25, -1, 2 ** 40 + 2 ** 32, 97, 0)), 2);
  assert.equal(edits([97, 1], ['a', '1']), 2);
});

test('a corpus agrees with pair calls', () => {
  for (const options of [{}, { theta: 9, costs: { insert: 0.5 } }, { theta: Infinity }]) {
    forAll(3, [listsOf(texts('ab😀', 44), 30)], (sequences) =>
      assertCorpusAgrees(sequences, 'abba', { kind: 'sopDistance', ...options }),
    );
  }
});

test('a corpus knows words, and may be empty', () => {
  const corpus = new Corpus([['red', 'fox'], ['red', 'hen'], []], { kind: 'sopDistance', theta: Infinity });
  assert.deepEqual(corpus.scores(['old', 'hen']), Float64Array.of(2, 1, 2));
  assert.deepEqual(new Corpus([]).nearest('a', 2), []);
  assert.equal(new Corpus([]).matrix().length, 0);
});

test('bad input throws its cause, and the next call works', () => {
  const long = 'a'.repeat(200_000);
  assertRefusals([
    [() => sopDistance(5, 'a'), TypeError, /^a must be a string/],
    [() => sopDistance('a'), TypeError, /^b must be .* not undefined/],
    [() => sopDistance('a', [1, null]), TypeError, /^b\[1\] must be/],
    [() => sopDistance([NaN], 'a'), RangeError, /^a\[0\] is NaN/],
    [() => sopDistance('a', 'b', 2), TypeError, /^options must be an object/],
    [() => sopDistance('a', 'b', { theta: '1' }), TypeError, /^theta must be a number/],
    [() => sopDistance('a', 'b', { theta: -1 }), RangeError, /^theta must be from 0/],
    [() => lattice('a', 'b', { theta: NaN }), RangeError, /^theta must be from 0/],
    [() => sopDistance('a', 'b', { teta: 1 }), TypeError, /Unknown option "teta"/],
    [() => sopDistance('a', 'b', { costs: { swap: 1 } }), TypeError, /Unknown option "swap" in costs/],
    [() => sopDistance('a', 'b', { costs: { delete: -1 } }), RangeError, /^costs.delete must be/],
    [() => sopDistance({ length: 2 ** 40 }, 'b'), RangeError, /too many symbols/],
    [() => sopDistance(long, long), RangeError, /too many cells/],
    [() => lattice(long, long), RangeError, /too many lattice nodes.*40000400001.*16777216/],
    [() => new Corpus('abc'), TypeError, /^sequences must be an array/],
    [() => new Corpus(['a', 3]), TypeError, /^sequences\[1\] must be/],
    [() => new Corpus(['a'], { kind: 'magic' }), RangeError, /^measure.kind must be one of/],
    [() => new Corpus(['a'], { kind: 'sopDistance', theta: -2 }), RangeError, /^theta/],
    [() => new Corpus(['a']).nearest('a', 1.5), RangeError, /^k must be a whole number/],
    [() => new Corpus(Array(10_001).fill('a')).matrix(), RangeError, /too many matrix entries/],
    [() => paintLattice({}, lattice('a', 'b')), TypeError, /^canvas must be/],
  ]);
});

test('results stay whole when wasm memory grows', () => {
  const { nodes } = lattice('a', 'a', { theta: Infinity });
  assert.equal(lattice('a'.repeat(1500), 'b'.repeat(1500)).rows, 1501);
  assert.deepEqual(nodes, Float64Array.of(1, 0, 0, 1));
  assert.equal(sopDistance('ab', 'b', { theta: Infinity }), 1);
});

test('the similarity takes a table of rewards and affine gaps', () => {
  const table = {
    symbols: 'AC',
    values: [
      [5, -4],
      [-2, 3],
    ],
  };
  const scores = { table, gap: -1, gapOpen: -3 };
  // One substitution, or two gaps in either order.
  const [paired, apart] = [Math.exp(-2), 2 * Math.exp(-8)];
  assertClose(sopSimilarity('C', 'A', scores), (-2 * paired - 8 * apart) / (paired + apart));
  for (const theta of [60, Infinity])
    assertClose(sopSimilarity('AACCCA', 'AAA', { ...scores, theta }), alignScore('AACCCA', 'AAA', scores));
  assertClose(sopSimilarity('kitten', 'sitting', { gapOpen: 0 }), sopSimilarity('kitten', 'sitting'));
  assertCorpusAgrees(['', 'AC', 'CCCA', 'AAA'], 'ACCA', { kind: 'sopSimilarity', ...scores });
  assertRefusals([
    [() => sopSimilarity('A', 'G', scores), RangeError, /^b\[0\] \("G"\) is not in the table/],
    [() => sopSimilarity('A', 'C', { gapOpen: 1 }), RangeError, /^gapOpen must be from -1e100 to 0/],
  ]);
});
