// Sound calls with one or two parts replaced by something odd.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { damagedCopies, fuzz, outcomeOf } from './fuzzing.js';
import { assertClose } from './support.js';

const table = {
  symbols: 'ab',
  values: [
    [0, 1],
    [1, 0],
  ],
  insert: [1, 2],
  delete: [2, 1],
};
const costs = { insert: 1, delete: 2, substitute: 1, table, gapOpen: 1 };
const ignore = ['case', 'accents'];
const scores = {
  ignore,
  match: 1,
  mismatch: -1,
  gap: -1,
  gapOpen: -1,
  table: { symbols: 'ab', values: table.values },
};
const strokes = [
  [
    [0, 0],
    [1, 2],
    [2, 0],
  ],
  [{ x: 1, y: 3 }],
];
const image = { width: 2, height: 2, data: [1, 1, 0, 1] };
const [sequences, labels] = [
  ['ab', 'abb', 'ba', 'bba', 'a'],
  ['x', 'x', 'y', 'y', 'x'],
];
const matrix = [0, 1, 3, 7, 8].map((a, _, all) => all.map((b) => Math.abs(a - b)));
const embedding = {
  measure: 'minkowski',
  p: 3,
  language: { kind: 'blended', min: 1, max: 2 },
  values: 'frequency',
  weights: { idf: ['a'], length: 0.5, position: [1, 2], samePosition: false },
};
const validation = {
  classifiers: [
    { kind: 'svm', c: 1 },
    { k: 2, bags: 2 },
  ],
  preparations: [{ center: true, normalize: true }],
  folds: 2,
  innerFolds: 2,
  seed: 1,
};
const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const each = (names, ...args) => Object.fromEntries(names.split(' ').map((name) => [name, args]));

/** The arguments of a sound call to each function. */
const CALLS = {
  ...each('indelDistance lcs lcsLength', 'abba', ['b', 'a'], { ignore }),
  findAll: ['ab', 'abba', { max: 1, transpositions: true, ignore }],
  ...each('levenshtein', 'abba', 'ba', {
    costs: { ...costs, transpose: 1 },
    max: 9,
    transpositions: true,
    ignore,
  }),
  ...each('align alignScore scoreTable', 'abba', 'ba', { ...scores, mode: 'local' }),
  ...each('localAlignments localAlignmentsScore', 'abba', 'ba', { ...scores, count: 2 }),
  ...each(
    'alignmentText editOperations',
    'ab',
    'b',
    [
      [0, null],
      [1, 0],
    ],
    { ignore },
  ),
  ...each(
    'sopDistance sopDivergence normalizedSopDistance freeEnergy lattice logPartitionGradient mostAccurateAlignment',
    'abba',
    'ba',
    { theta: 1, costs, ignore },
  ),
  ...each('cheapestAlignment cyclicBounds cyclicAlignment', 'abba', 'ba', { costs }),
  ...each('cyclicSop cyclicSopDistance', 'abba', 'ba', { theta: 1, costs, ignore }),
  embeddedScore: ['abba', 'ba', embedding],
  embeddedTerms: ['abba', 'ba', { measure: { inner: Math.min, outer: 'max', isSimilarity: true } }],
  ...each('fixedLengthKernel spectrumKernel', 'abba', 'ba', { length: 2, scale: 'log' }),
  ...each('chainCode chainPoints', strokes, { directions: 8, length: 4, relative: true }),
  ...each('traceContour contourPoints', image, { directions: 4, relative: true, foreground: 'dark' }),
  allSubsequencesKernel: ['abba', 'ba', { scale: 'raw' }],
  angleTable: [8],
  chooseMeasure: [sequences, labels, { ...validation, measures: [{ kind: 'sopDistance', theta: 1 }] }],
  classicalMds: [matrix, { dimensions: 2, isSimilarity: false }],
  completeLinkage: [matrix, { clusters: 2 }],
  crossValidate: [[matrix], labels, validation],
  cyclicDistance: ['abba', 'ba', { method: 'weighted', alpha: 0.5, normalize: true, costs }],
  embeddedWords: [
    'ab a',
    { language: { kind: 'words', k: 1, delimiters: ' ', stopWords: ['b'] }, structure: 'trie', ignore },
  ],
  expectation: ['abba', 'ba', () => 1, { theta: 1, costs }],
  fitCyclicWeight: [[['abba', 'ba']], { costs }],
  gapWeightedKernel: ['abba', 'ba', { length: 2, decay: 0.5 }],
  outlierScores: [matrix, { k: 2 }],
  paintLattice: [{ getContext: () => null }, { rows: 1, columns: 1, nodes: Float64Array.of(1) }],
  parallelMatrix: [sequences, { kind: 'lcsLength' }, { signal: new AbortController().signal }],
  roc: [
    [1, 2],
    [true, false],
  ],
  sampleAlignments: ['abba', 'ba', { theta: 1, costs, count: 2, seed: 1 }],
  signTest: [
    [1, 2],
    [2, 1],
  ],
  sopGraph: [
    {
      edges: [
        [0, 1, 1],
        [1, 0, 1],
        [1, 2, 1],
      ],
      source: 0,
      target: 2,
      theta: 1,
    },
  ],
  sopSimilarity: ['abba', 'ba', { ...scores, theta: 1 }],
  stochasticDistance: ['abba', 'ba', { errorProbability: 0.1, matchProbability: 0.5 }],
  thetaForEntropy: ['abba', 'ba', 2, { costs }],
};

/** A use of each class, and its arguments. */
const USES = {
  Classifier: [
    (options, data, names, row) => new sumpaths.Classifier(options).fit(data, names).decide(row, 0),
    { kind: 'centroid', normalize: true, seed: 1 },
    matrix,
    labels,
    matrix[0],
  ],
  Corpus: [
    (list, measure, query, k, near) =>
      ((corpus) => [
        corpus.scores(query),
        corpus.nearest(query, k),
        corpus.selfScore(query),
        corpus.matrix(),
        corpus.pairs(near),
      ])(new sumpaths.Corpus(list, measure)),
    sequences,
    { kind: 'sopDistance', theta: 1, costs: { insert: 1, delete: 1, substitute: 1 } },
    'ab',
    2,
    { max: 3 },
  ],
  EditModel: [
    (pairs, options, saved, x, y) =>
      [sumpaths.EditModel.train(pairs, options), sumpaths.EditModel.fromJSON(saved)].map((model) => [
        model.logProbability(x, y),
        model.bestScript(x, y),
        model.stateProbabilities(x, y),
        model.sample(x),
        model.costs(),
        model.toJSON(),
      ]),
    [['aa', 'a']],
    {
      states: 2,
      constraint: { kind: 'position', cases: 2, step: 1 },
      iterations: 2,
      smoothing: 0.1,
      tolerance: 0,
      seed: 1,
    },
    JSON.parse(fixture('edit-model-v1.json')),
    'a',
    'aa',
  ],
  Kernel: [
    (data, options, row, own) =>
      ((kernel) => [kernel.matrix, kernel.transform(row, own)])(new sumpaths.Kernel(data, options)),
    matrix,
    { normalize: true },
    matrix[0],
    0,
  ],
  Recognizer: [
    (options, saved, label, drawing, more) =>
      [new sumpaths.Recognizer(options), sumpaths.Recognizer.fromJSON(saved)].map((one) => [
        one.add(label, drawing),
        one.recognize(drawing, more),
        one.explain(drawing, label),
        one.confusions(),
        one.remove(label),
      ]),
    { theta: 3, rotation: 0.2, direction: true, closed: true, threshold: 0.5 },
    JSON.parse(fixture('recognizer-v1.json')),
    'v',
    strokes,
    { limit: 2 },
  ],
};

test('every export is fuzzed', () => {
  const callable = Object.keys(sumpaths).filter((name) => typeof sumpaths[name] === 'function');
  assert.deepEqual(Object.keys({ ...CALLS, ...USES }).sort(), callable);
});

for (const [name, [work, ...args]] of Object.entries({
  ...Object.fromEntries(Object.entries(CALLS).map(([key, list]) => [key, [sumpaths[key], ...list]])),
  ...USES,
})) {
  test(`${name} gives a clear error or a sound result`, async (t) => {
    if (name !== 'paintLattice') await work(...args);
    await fuzz(t, 250, damagedCopies(args), (odd) => outcomeOf(() => work(...odd)));
    assertClose(sumpaths.sopDistance('a', 'a'), 0.426027915677);
  });
}
