import assert from 'node:assert/strict';
import test from 'node:test';
import { Corpus, embeddedScore, embeddedTerms, embeddedWords } from 'sumpaths';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const kgrams = (k) => ({ kind: 'kgrams', k });
const listed = (sequence, options) =>
  Object.fromEntries(embeddedWords(sequence, options).map(({ word, value }) => [word, value]));

// Between the vectors (3, 1, 0) and (1, 2, 2), and between two empty ones.
const MEASURES = {
  linear: [5, 0],
  polynomial: [25, 0],
  sigmoidal: [Math.tanh(5), 0],
  gaussian: [Math.exp(-4.5), 1],
  histogramIntersection: [2, 0],
  manhattan: [5, 0],
  euclidean: [3, 0],
  chiSquared: [1 + 1 / 3 + 2, 0],
  canberra: [1 / 2 + 1 / 3 + 1, 0],
  minkowski: [9, 0],
  chebyshev: [2, 0],
  geodesic: [Math.acos(5 / Math.sqrt(90)), 0],
  hellinger: [9 - 2 * Math.sqrt(3) - 2 * Math.SQRT2, 0],
  jensenShannon: [3 * Math.log(1.5) + Math.log(1 / 3) + 2 * Math.log(8 / 3), 0],
  simpson: [2 / 4, 0],
  jaccard: [2 / 7, 0],
  braunBlanquet: [2 / 5, 0],
  czekanowski: [4 / 9, 0],
  kulczynski1: [2 / 5, 0],
  kulczynski2: [0.45, 0],
  otsuka: [2 / Math.sqrt(20), 0],
  anderberg: [2 / 12, 0],
};

test('each measure has its value in every structure, and a defined one with no words', () => {
  for (const [measure, [expected, whenEmpty]] of Object.entries(MEASURES)) {
    for (const structure of ['array', 'trie', 'suffixArray']) {
      assertClose(embeddedScore('aaba', 'cbabc', { measure, structure, language: kgrams(1) }), expected);
      assert.equal(embeddedScore('', 'a', { measure, structure, language: kgrams(2) }), whenEmpty);
    }
    assertCorpusAgrees(['', 'abab', 'bab😀', 'aabba'], 'abxab', {
      kind: 'embeddedScore',
      measure,
      language: kgrams(2),
    });
  }
  assert.equal(
    embeddedScore('aaba', 'cbabc', { measure: 'polynomial', offset: 1, degree: 3, language: kgrams(1) }),
    216,
  );
});

test('each language lists its words', () => {
  assert.deepEqual(listed('a😀a', { language: { kind: 'blended', max: 2 } }), {
    a: 2,
    'a😀': 1,
    '😀': 1,
    '😀a': 1,
  });
  assert.deepEqual(listed('aa', { language: { kind: 'substrings' }, values: 'presence' }), { a: 1, aa: 1 });
  assert.deepEqual(listed('The end, the end.', { language: { kind: 'words', stopWords: ['The'] } }), {
    end: 2,
    the: 1,
  });
  assert.deepEqual(listed('a-b-a-b', { language: { kind: 'words', k: 2, delimiters: '-' } }), {
    'a-b': 2,
    'b-a': 1,
  });
  assert.deepEqual(listed('banana', { language: { kind: 'dictionary', words: ['ana', 'x', 'b'] } }), {
    b: 1,
    ana: 2,
  });
  assert.deepEqual(listed(['to', 'be', 'to', 'be'], { language: kgrams(2) }), { 'to,be': 2, 'be,to': 1 });
  assert.deepEqual(listed(new TextEncoder().encode('é a'), { language: { kind: 'words' } }), {
    '195,169': 1,
    97: 1,
  });
});

test('weights multiply each other', () => {
  const weights = { idf: ['ab', 'b', 'b', 'b'], length: 0.5, position: [1, 3, 5, 7] };
  const values = listed('abab', { language: kgrams(1), values: 'frequency', weights });
  assertClose(values.a, (2 / 4) * 3 * 2 * 3);
  assertClose(values.b, (2 / 4) * 1 * 2 * 5);
  assert.equal(
    embeddedScore('abc', 'acb', { measure: 'linear', language: kgrams(1), weights: { samePosition: true } }),
    1,
  );
  const corpus = new Corpus(['ab', 'b'], {
    kind: 'embeddedScore',
    measure: 'linear',
    language: kgrams(1),
    weights: { idf: true },
  });
  assert.deepEqual(corpus.scores('ab'), Float64Array.of(5, 1));
});

test('the terms add up to the score', () => {
  assert.deepEqual(embeddedTerms('abb', 'bc', { language: kgrams(1), measure: 'euclidean' }), [
    { word: 'a', a: 1, b: 0, term: 1 },
    { word: 'b', a: 2, b: 1, term: 1 },
    { word: 'c', a: 0, b: 1, term: 1 },
  ]);
});

test('a million repeated symbols overflow neither the stack nor the counts', () => {
  const [size, language] = [1e6, { kind: 'substrings' }];
  const run = 'a'.repeat(size);
  assertClose(
    embeddedScore(run, run, { measure: 'linear', language }),
    (size * (size + 1) * (2 * size + 1)) / 6,
  );
  assert.equal(embeddedScore(run, 'ab'.repeat(size / 2), { language }), size * (size + 1) - size);
});

test('bad input throws its cause, and the next call works', () => {
  const score =
    (options, a = 'abc') =>
    () =>
      embeddedScore(a, 'abd', options);
  const substrings = { kind: 'substrings' };
  assertRefusals([
    [score({ measure: 'cosine' }), RangeError, /^measure must be one of/],
    [score({ measure: 'linear', p: 3 }), TypeError, /"linear" has no option "p"/],
    [score({ measure: 'gaussian', sigma: 0 }), RangeError, /^sigma must be/],
    [score({ language: kgrams(0) }), RangeError, /^language.k must be a whole number from 1/],
    [score({ language: { kind: 'kgrams', k: 2, max: 3 } }), TypeError, /Unknown option "max" in language/],
    [score({ language: { kind: 'blended', min: 3, max: 2 } }), RangeError, /^language.max must be at least/],
    [score({ language: { kind: 'dictionary', words: [''] } }), RangeError, /^each word of a dictionary/],
    [score({ language: { kind: 'words' } }, ['the', 'cat']), TypeError, /^a\[0\] is a word already/],
    [score({ language: substrings, structure: 'array' }), RangeError, /use the structure "suffixArray"/],
    [score({ weights: { idf: true }, structure: 'suffixArray' }), RangeError, /use the structure "trie"/],
    [score({ language: substrings, weights: { idf: true } }, 'a'.repeat(1e4)), RangeError, /too many words/],
    [score({ language: substrings, weights: { length: 0.5 } }, 'a'.repeat(1e4)), RangeError, /passes 1e100/],
    [score({ weights: { position: [NaN] } }), RangeError, /^each of weights.position/],
  ]);
});
