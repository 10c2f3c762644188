import assert from 'node:assert/strict';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { randomText, seeded } from '../support/random.ts';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const { chooseMeasure, classicalMds, Classifier, completeLinkage, Corpus, crossValidate, EditModel, Kernel } =
  sumpaths;
const { outlierScores, parallelMatrix, roc, signTest } = sumpaths;

const random = seeded(8);
const labels = Array.from({ length: 30 }, (_, index) => ['__proto__', 7, true][index % 3]);
const sequences = labels.map((_, index) =>
  randomText(20 + (index % 4), ['aab', 'bbc', 'cca'][index % 3], random),
);
const LINE = [0, 1, 3, 10].map((a, _, all) => all.map((b) => Math.abs(a - b)));

test('every classifier learns from a corpus, and gives the same from its matrix', () => {
  const [corpus, query] = [new Corpus(sequences, { kind: 'sopSimilarity' }), 'bbcbbbcbcbbcbbcbbbcb'];
  for (const rule of [
    {},
    { k: 3, bags: 5 },
    { kind: 'prototype' },
    { kind: 'randomPrototype' },
    { kind: 'centroid' },
    { kind: 'svm', c: 10 },
  ]) {
    for (const options of [rule, { ...rule, center: true, normalize: true }]) {
      const decision = new Classifier(options).fit(corpus, labels).decide(query);
      assert.equal(decision.label, 7);
      const fromMatrix = new Classifier(options).fit(corpus.matrix(), labels, { isSimilarity: true });
      assert.deepEqual(fromMatrix.decide(corpus.scores(query), corpus.selfScore(query)), decision);
    }
  }
  assert.equal(
    new Classifier().fit(new Corpus(Array(20_000).fill('a')), Array(20_000).fill('x')).predict('b'),
    'x',
  );
});

test('a kernel gives a fitted sequence its own row', () => {
  const kernel = new Kernel(new Corpus(sequences, { kind: 'levenshtein' }), { normalize: true });
  kernel.transform(sequences[0]).forEach((value, column) => assertClose(value, kernel.matrix[column]));
  assertClose(kernel.matrix[0], 1);
});

test('clusters, maps, outliers and statistics take plain matrices', () => {
  assert.deepEqual(completeLinkage(LINE), {
    clusters: [0, 0, 0, 1],
    merges: [
      { first: 0, second: 1, distance: 1 },
      { first: 0, second: 2, distance: 3 },
      { first: 0, second: 3, distance: 10 },
    ],
  });
  classicalMds(LINE.flat())
    .flat()
    .forEach((place, index) => assertClose(place, [-3.5, 0, -2.5, 0, -0.5, 0, 6.5, 0][index]));
  assert.deepEqual(outlierScores(LINE, { k: 2 }).zeta, Float64Array.of(0, -1.5, 1.5, 6));
  assert.deepEqual(roc([2, 1], [true, false]).points[1], {
    falsePositiveRate: 0,
    truePositiveRate: 1,
    threshold: 2,
  });
  assert.deepEqual(signTest([2, 2, 0], [1, 1, 0]), { wins: 2, losses: 0, p: 0.25 });
});

test('one call finds the measure that suits the data', async () => {
  const blind = { kind: 'embeddedScore', language: { kind: 'kgrams', k: 50 } };
  const shares = [];
  const chosen = await chooseMeasure(sequences, labels, {
    measures: [blind, { kind: 'lcsLength' }],
    onProgress: (done) => shares.push(done),
  });
  assert.deepEqual([chosen.measure, chosen.predictions, shares.at(-1)], [{ kind: 'lcsLength' }, labels, 1]);
  assert.equal(
    new Classifier(chosen.best.classifier)
      .fit(new Corpus(sequences, chosen.measure), labels)
      .predict('aabaaaabaabaaabaabaa'),
    '__proto__',
  );
  assert.deepEqual(
    crossValidate(
      chosen.measures.map((measure) => new Corpus(sequences, measure)),
      labels,
    ).folds,
    chosen.folds,
  );
  await assert.rejects(
    chooseMeasure(sequences, labels, { measures: [{ ...blind, weights: { idf: true } }] }),
    /test folds/,
  );
});

test('the rival kernels give known values, and work in a corpus', () => {
  const raw = (name, options) => sumpaths[name]('cat', 'cart', { scale: 'raw', ...options });
  assert.deepEqual(
    [
      raw('allSubsequencesKernel'),
      raw('fixedLengthKernel', { length: 2 }),
      raw('spectrumKernel', { length: 2 }),
    ],
    [8, 3, 1],
  );
  assert.equal(raw('gapWeightedKernel', { length: 2 }), 0.5 ** 4 + 0.5 ** 5 + 0.5 ** 7);
  assert.deepEqual(
    sumpaths.localAlignments('ab', 'abxxa').map(({ score }) => score),
    [2, 1],
  );
  for (const kind of [
    'allSubsequencesKernel',
    'gapWeightedKernel',
    'fixedLengthKernel',
    'spectrumKernel',
    'localAlignmentsScore',
  ]) {
    assertCorpusAgrees(['', ...sequences.slice(0, 4)], 'abcabc', { kind });
  }
});

test('workers give the matrix that a corpus gives', async () => {
  const model = EditModel.train([['ab', 'b']], {
    constraint: { kind: 'callback', callback: () => 0 },
    iterations: 1,
  });
  for (const measure of [
    { kind: 'sopDistance' },
    { kind: 'levenshtein', costs: { insert: 2 } },
    { kind: 'editModel', model },
  ]) {
    for (const workers of [0, 2]) {
      assert.deepEqual(
        await parallelMatrix(sequences, measure, { workers }),
        new Corpus(sequences, measure).matrix(),
      );
    }
  }
  assert.equal((await parallelMatrix([])).length, 0);
});

test('parallel work can be aborted, reports bad input, and refuses too large a matrix at once', async () => {
  for (const workers of [0, 2]) {
    const controller = new AbortController();
    await assert.rejects(
      parallelMatrix(sequences, undefined, {
        workers,
        signal: controller.signal,
        onProgress: () => controller.abort(),
      }),
      { name: 'AbortError' },
    );
    await assert.rejects(
      parallelMatrix(sequences, { kind: 'sopDistance', theta: -1 }, { workers }),
      /^RangeError: theta must be/,
    );
  }
  await assert.rejects(parallelMatrix(Array(50_000).fill('a')), /too many matrix entries.*: 2500000000/);
});

test('bad input throws its cause, and the next call works', () => {
  const fitted = new Classifier({ normalize: true }).fit(LINE, ['a', 'a', 'b', 'b']);
  assertRefusals([
    [() => new Classifier({ kind: 'svm', k: 3 }), TypeError, /Unknown option "k"/],
    [() => new Classifier().predict('a'), TypeError, /before fit/],
    [() => new Classifier().fit(LINE, ['a']), RangeError, /^labels must be one for each of the 4 items/],
    [() => new Classifier({ kind: 'svm', c: 0 }).fit(LINE, [1, 1, 2, 2]), RangeError, /^c must be/],
    [() => crossValidate([LINE], [1, NaN, 2, 2]), TypeError, /^labels\[1\] must be/],
    [() => fitted.predict([1, 2, 3, 4]), TypeError, /score with itself/],
    [() => fitted.predict([1, 2], 0), RangeError, /^scores must be one for each/],
    [() => classicalMds([1, 2, 3]), RangeError, /must be square/],
    [
      () =>
        classicalMds([
          [0, 1],
          [Infinity, 0],
        ]),
      RangeError,
      /^matrix\[2\] is inf/,
    ],
    [() => completeLinkage(LINE, { clusters: 5 }), RangeError, /^clusters must be from 1/],
    [() => outlierScores('abc'), TypeError, /^data must be a Corpus or a matrix/],
    [
      () => crossValidate([LINE], [1, 1, 2, 2], { folds: 1 }),
      RangeError,
      /^folds must be a whole number from 2/,
    ],
    [() => roc([1, 2], [true, true]), RangeError, /true for some items and false for others/],
    [
      () => sumpaths.allSubsequencesKernel('a'.repeat(600), 'a'.repeat(600), { scale: 'raw' }),
      RangeError,
      /passes 1e308/,
    ],
  ]);
});
