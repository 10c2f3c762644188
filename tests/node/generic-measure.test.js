import assert from 'node:assert/strict';
import test from 'node:test';
import { Corpus, embeddedScore, embeddedTerms, levenshtein, parallelMatrix } from 'sumpaths';
import { forAll, texts } from './property.js';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const language = { kind: 'kgrams', k: 1 };
/** Not symmetric, of either sign, and 0/0 for a word in neither sequence. */
const inner = (x, y) => (x * x - 2 * y) / (x + y);

test('a measure of your own is its definition, in every structure', () => {
  const count = (text, word) => [...text].filter((_, at) => text.startsWith(word, at)).length;
  const words = ['a', 'b', 'aa', 'ab', 'ba', 'bb'];
  forAll(100, [texts('ab', 9), texts('ab', 9)], (a, b) => {
    const terms = words.map((word) => inner(count(a, word), count(b, word)) || 0);
    const expected = { sum: terms.reduce((sum, term) => sum + term), max: Math.max(0, ...terms) };
    for (const structure of ['array', 'trie', 'suffixArray']) {
      for (const outer of ['sum', 'max']) {
        const options = { measure: { inner, outer }, language: { kind: 'blended', max: 2 }, structure };
        assertClose(embeddedScore(a, b, options), expected[outer]);
      }
    }
  });
  assert.deepEqual(
    embeddedTerms('aa', 'b', { measure: { inner }, language }).map(({ term }) => term),
    [2, -2],
  );
});

test('a corpus ranks by it either way, and its matrix needs no workers', async () => {
  const sequences = ['', 'aab', 'abc', 'bbbb', 'caca'];
  for (const isSimilarity of [false, true]) {
    const measure = { kind: 'embeddedScore', measure: { inner, isSimilarity }, language };
    assertCorpusAgrees(sequences, 'abba', measure);
    const corpus = new Corpus(sequences, measure);
    assert.equal(corpus.isSimilarity, isSimilarity);
    assert.deepEqual(await parallelMatrix(sequences, measure, { workers: 2 }), corpus.matrix());
  }
});

test('the inner function may call the library', () => {
  const measure = { inner: (x, y) => levenshtein('z'.repeat(5000 * x), 'z'.repeat(5000 * y)) / 5000 };
  const options = { language: { kind: 'kgrams', k: 2 }, structure: 'suffixArray' };
  assert.equal(
    embeddedScore('abbab', 'bba', { ...options, measure }),
    embeddedScore('abbab', 'bba', options),
  );
});

test('what the inner function throws comes out as it is, and leaves a corpus usable', () => {
  const failure = new SyntaxError('three');
  const measure = {
    inner(x, y) {
      if (x === 3) throw failure;
      return Math.abs(x - y);
    },
  };
  const corpusOf = (sequences) => new Corpus(sequences, { kind: 'embeddedScore', measure, language });
  const corpus = corpusOf(['a']);
  const calls = [
    (text) => embeddedScore(text, 'a', { measure, language }),
    (text) => embeddedTerms(text, 'a', { measure, language }),
    (text) => corpusOf([text]),
    ...['scores', 'nearest', 'selfScore'].map((method) => (text) => corpus[method](text)),
  ];
  for (const call of calls) {
    assert.throws(
      () => call('aaa'),
      (error) => error === failure,
    );
    assert.deepEqual([...corpus.scores('aa')], [1]);
  }
});

test('a bad measure is refused with its cause', () => {
  const by = (measure, others) => () => embeddedScore('a', 'b', { measure, language, ...others });
  assertRefusals([
    [by({}), TypeError, /^measure.inner must be a function/],
    [by({ inner, outer: 'min' }), RangeError, /^measure.outer must be one of "sum", "max"/],
    [by({ inner }, { p: 2 }), TypeError, /has no option "p"/],
    [
      by({ inner: (x, y) => x / y }),
      TypeError,
      /^measure.inner must return a finite number, not Infinity for \(1, 0\)/,
    ],
    [by({ inner: () => '1' }), TypeError, /^measure.inner must return a finite number, not "1"/],
  ]);
});
