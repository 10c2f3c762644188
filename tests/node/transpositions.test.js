import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { cheapestAlignment, Corpus, levenshtein, sopDistance } from 'sumpaths';
import { DID_YOU_MEAN } from '../../www/shared/did-you-mean.ts';
import { forAll, texts } from './property.js';
import { assertCorpusAgrees, assertRefusals } from './support.js';

const swapping = { transpositions: true };

test('a swap is one edit, at its own cost', () => {
  const options = [
    { transpositions: false },
    swapping,
    { ...swapping, max: 0 },
    { ...swapping, costs: { transpose: 0.25 } },
  ];
  assert.deepEqual(
    options.map((one) => levenshtein('t😀h', 'th😀', one)),
    [2, 1, Infinity, 0.25],
  );
  assert.equal(levenshtein(['old', 'the', 'cat'], ['the', 'old', 'cat'], swapping), 1);
  assert.equal(levenshtein('ca', 'abc', swapping), 3);
});

test('the bit-parallel kernels agree with the plain one, for pairs and in a corpus', () => {
  // A table that changes no cost still rules the bit-parallel kernels out.
  const plain = { ...swapping, costs: { substitute: 1, table: { symbols: 'a', values: [[0]] } } };
  for (const longest of [12, 70, 400]) {
    forAll(60, [texts('ab😀', longest), texts('ab😀', longest)], (a, b) => {
      const expected = levenshtein(a, b, plain);
      assert.equal(levenshtein(a, b, swapping), expected);
      assert.deepEqual([...new Corpus([b], { kind: 'levenshtein', ...swapping }).scores(a)], [expected]);
    });
  }
  for (const options of [{}, { max: 1 }, { costs: { transpose: 0.5, insert: 0.75 } }])
    assertCorpusAgrees(['', 'tea', 'the', 'then', 'eth', 'teh'], 'teh', {
      kind: 'levenshtein',
      ...swapping,
      ...options,
    });
});

test('a measure that cannot swap says so', () => {
  assertRefusals([
    [() => levenshtein('a', 'b', { transpositions: 1 }), TypeError, /^transpositions must be true or false/],
    [
      () => levenshtein('a', 'b', { costs: { transpose: 1 } }),
      TypeError,
      /^costs.transpose needs transpositions/,
    ],
    [
      () => new Corpus([], { kind: 'levenshtein', ...swapping, costs: { transpose: -1 } }),
      RangeError,
      /^costs.transpose must be from 0/,
    ],
    [() => sopDistance('a', 'b', swapping), TypeError, /^Unknown option "transpositions"/],
    [
      () => cheapestAlignment('a', 'b', { costs: { transpose: 1 } }),
      TypeError,
      /^Unknown option "transpose"/,
    ],
  ]);
});

test('the recipe in the docs is the one that is measured', () => {
  const page = readFileSync(new URL('../../docs/search.md', import.meta.url), 'utf8');
  const [, measure] = /## Did you mean.*?new Corpus\(words, (.*?)\);/s.exec(page);
  assert.deepEqual(new Function(`return ${measure}`)(), DID_YOU_MEAN);
});
