import assert from 'node:assert/strict';
import test from 'node:test';
import { distance } from 'fastest-levenshtein';
import * as sumpaths from 'sumpaths';
import { readTable } from 'sumpaths/io';
import { forAll, texts } from './property.js';
import { assertRefusals } from './support.js';

const { align, alignmentText, alignScore, angleTable, Arrow, cheapestAlignment, editOperations } = sumpaths;
const { indelDistance, lcs, lcsLength, levenshtein, scoreTable } = sumpaths;

const BASES = readTable('   A  C  G\nA  5 -4  1\nC -4  5 -4\nG  2 -4  5\n');

test('levenshtein agrees with its peer on both sides of each fast path', () => {
  for (const length of [0, 1, 8, 9, 16, 17, 32, 33, 64, 65, 128, 129, 256, 257, 1000, 4097]) {
    forAll(3, [texts('abc', length, length), texts('abcЖ', length + 3, length + 3)], (a, b) => {
      const expected = distance(a, b);
      assert.equal(levenshtein(a, b), expected);
      assert.equal(levenshtein([...b], a, { max: expected, costs: {} }), expected);
      assert.equal(levenshtein(a, b, { max: expected }), expected);
      assert.equal(levenshtein(a, b, { max: expected - 0.5 }), Infinity);
    });
  }
  const long = 'ab'.repeat(70_000);
  assert.deepEqual(
    [levenshtein(long, 'ba'), lcsLength(long, 'ba'), indelDistance('ba', long)],
    [139_998, 2, 139_998],
  );
});

test('strings compare by code point, and arrays by element', () => {
  assert.equal(levenshtein('😀', 'x'), 1);
  assert.equal(levenshtein('K\u0307im', 'Kim'), 1);
  assert.equal(levenshtein('\ud800', '\ud801'), 1);
  assert.equal(lcs('a😀\ud800c', '😀b\ud800'), '😀\ud800');
  assert.deepEqual(lcs(['the', 'old', 'cat'], ['the', 'cat', 'sat']), ['the', 'cat']);
  assert.deepEqual(lcs(Float64Array.of(0.5, -1, 7), [-1, 7, 0.5]), [-1, 7]);
  assert.deepEqual(align('😀b', 'b').pairs, [
    [0, null],
    [1, 0],
  ]);
});

test('the common subsequence and the indel distance fit together', () => {
  assert.equal(lcsLength('TGCATAC', 'ATCTGATC'), 5);
  assert.equal(lcs('TGCATAC', 'ATCTGATC').length, 5);
  assert.equal(indelDistance('TGCATAC', 'ATCTGATC'), 5);
  assert.equal(lcs('', 'a'), '');
});

test('each mode leaves out its own ends', () => {
  const scores = ['global', 'semi-global', 'overlap', 'local'].map((mode) =>
    alignScore('xxabcz', 'abczyyy', { mode }),
  );
  assert.deepEqual(scores, [-1, 2, 4, 4]);
  assert.deepEqual(align('GATTACA', 'GCATGCT', { mode: 'local' }), {
    score: 2,
    pairs: [
      [1, 2],
      [2, 3],
    ],
  });
  assert.deepEqual(align('aa', 'bb', { mode: 'local' }), { score: 0, pairs: [] });
  assert.deepEqual(align('', ''), { score: 0, pairs: [] });
});

test('a gap of k symbols scores gapOpen + k × gap', () => {
  const { score, pairs } = align('AACCCGG', 'AAGG', { table: BASES, gap: -2, gapOpen: -10 });
  assert.equal(score, 20 - 10 - 6);
  assert.equal(alignmentText('AACCCGG', 'AAGG', pairs), 'AACCCGG\n||   ||\nAA---GG');
  assert.equal(levenshtein('abbbc', 'ac', { costs: { gapOpen: 2.5 } }), 5.5);
});

test('a table is read from row to column, and covers other symbols only if asked to', () => {
  assert.deepEqual([alignScore('A', 'G', { table: BASES }), alignScore('G', 'A', { table: BASES })], [1, 2]);
  assert.equal(alignScore('AUU', 'GUT', { table: BASES, mismatch: -0.5 }), 1 + 1 - 0.5);
  const table = {
    symbols: ['cat', 'dog'],
    values: [
      [0, 0.25],
      [9, 0],
    ],
    insert: [3, 4],
    delete: [5, 6],
  };
  assert.equal(levenshtein(['cat', 'dog'], ['dog'], { costs: { table } }), 5);
  assert.deepEqual(cheapestAlignment(['cat'], ['dog', 'cat'], { costs: { table } }), {
    cost: 3.25,
    pairs: [
      [0, 0],
      [null, 1],
    ],
  });
});

test('the table by angle knows directions as numbers and as digits', () => {
  const costs = { table: angleTable(), insert: 9, delete: 9 };
  assert.deepEqual(
    [0, 1, 2, 4, 7].map((to) => levenshtein(Uint8Array.of(0), `${to}`, { costs })),
    [0, 0.5, 1, 2, 0.5],
  );
  assert.equal(levenshtein('f', [1], { costs: { table: angleTable(16) } }), 0.5);
});

test('an alignment reads as text and as edit operations', () => {
  const [a, b] = [
    ['the', 'old', 'cat'],
    ['a', 'cat', '\n'],
  ];
  const pairs = [
    [0, 0],
    [1, null],
    [2, 1],
    [null, 2],
  ];
  assert.equal(alignmentText(a, b, pairs), 'the old cat -\n        |||  \na   --- cat ␊');
  assert.deepEqual(editOperations(a, b, pairs), [
    { type: 'substitute', i: 0, j: 0, from: 'the', to: 'a' },
    { type: 'delete', i: 1, j: null, from: 'old', to: null },
    { type: 'keep', i: 2, j: 1, from: 'cat', to: 'cat' },
    { type: 'insert', i: null, j: 2, from: null, to: '\n' },
  ]);
});

test('the score table has an arrow for each tied way in, and none where a local alignment starts', () => {
  const { up, left, diagonal } = Arrow;
  assert.deepEqual(scoreTable('aa', 'a'), {
    rows: 3,
    columns: 2,
    scores: Float64Array.of(0, -1, -1, 1, -2, 0),
    arrows: Uint8Array.of(0, left, up, diagonal, up, diagonal | up),
  });
  assert.deepEqual(scoreTable('ba', 'a', { mode: 'local' }).arrows, Uint8Array.of(0, 0, 0, 0, 0, diagonal));
});

test('bad input throws its cause, and the next call works', () => {
  const withTable = (table) => () => levenshtein('a', 'b', { costs: { table } });
  const long = 'a'.repeat(200_000);
  assertRefusals([
    [() => levenshtein('a', 5), TypeError, /^b must be a string/],
    [() => levenshtein('a', 'b', { max: -1 }), RangeError, /^max must be from 0/],
    [() => levenshtein('a', 'b', { max: NaN }), RangeError, /^max must be from 0/],
    [() => levenshtein('a', 'b', { max: 1, limit: 1 }), TypeError, /Unknown option "limit"/],
    [() => levenshtein('a', 'b', { costs: { gapOpen: -1 } }), RangeError, /^costs.gapOpen must be/],
    [() => lcsLength(long, long), RangeError, /too many cells/],
    [() => align(long, long), RangeError, /too many cells/],
    [() => scoreTable(long, 'a'.repeat(100)), RangeError, /too many lattice nodes/],
    [() => align('a', 'b', { gapOpen: 11 }), RangeError, /^gapOpen .* a penalty is negative/],
    [() => align('a', 'b', { match: Infinity }), RangeError, /^match must be/],
    [() => align('a', 'b', { mode: 'glocal' }), RangeError, /^mode must be one of "global", "semi-global"/],
    [() => align('AC', 'CAg', { table: BASES }), RangeError, /^b\[2\] \("g"\) is not in the table/],
    [withTable(BASES), RangeError, /^each cost in costs.table must be from 0/],
    [withTable({ symbols: 'ab', values: [[0, 1]] }), RangeError, /a row for each of the 2 symbols/],
    [
      withTable({
        symbols: 'ab',
        values: [
          [0, 1],
          [1, '0'],
        ],
      }),
      TypeError,
      /values\[1\]\[1\] must be a number/,
    ],
    [
      withTable({
        symbols: 'aa',
        values: [
          [0, 1],
          [1, 0],
        ],
      }),
      RangeError,
      /all different/,
    ],
    [withTable({ symbols: long, values: [] }), RangeError, /too many symbols in a table/],
    [() => angleTable(6), RangeError, /^directions must be 4, 8 or 16/],
    [() => alignmentText('a', 'b', [[1, 0]]), RangeError, /^pairs\[0\]\[0\] must be an index into a/],
    [
      () => alignmentText('a', [Object.create(null)], [[0, 0]]),
      TypeError,
      /^b\[0\] must be a string or a number/,
    ],
    [() => editOperations('a', 'b', [[null, null]]), RangeError, /^pairs\[0\]/],
  ]);
});
