// Sound calls with one or two parts replaced by something odd. Set FUZZ_ROUNDS for a longer run.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { inspect } from 'node:util';
import * as sumpaths from 'sumpaths';
import * as io from 'sumpaths/io';
import { seeded } from '../../benches/support/random.ts';
import { assertClose } from './support.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 250);
const random = seeded(9);
const pick = (list) => list[Math.floor(random() * list.length)];

// prettier-ignore
const ODD = [
  undefined, null, true, false, NaN, Infinity, -Infinity, 0, -0, -1, 1, 2, 0.5, 65, 1e-320, 1e-100, 1e100, 1e308, 2 ** 32, 2 ** 53,
  '', 'a', '\ud800', '__proto__', 'aa'.repeat(40), [], [[]], [[], []], [null], Array(3), [0], [NaN, 1], ['a', 1], {}, { length: -1 },
  { length: 3 }, { kind: 'none' }, Object.create(null), new Uint8Array(4), new Float64Array(0), new DataView(new ArrayBuffer(8)),
  BigInt64Array.of(1n), 1n, Symbol.iterator, () => 1, new Map(), new Date(0),
];

function damaged(value) {
  const keys = Array.isArray(value) || value?.constructor === Object ? Object.keys(value) : [];
  if (keys.length === 0 || random() < 0.15) return pick(ODD);
  const [copy, key] = [Array.isArray(value) ? [...value] : { ...value }, pick(keys)];
  return Object.assign(copy, { [key]: damaged(value[key]) });
}

const hasNaN = (value) =>
  Number.isNaN(value) ||
  (typeof value === 'object' &&
    value !== null &&
    (value instanceof Map ? [...value.values()] : Object.values(value)).some(hasNaN));

/** What an engine says when a check is missing, rather than what a check says. */
const UNCHECKED =
  /Cannot (read|convert|destructure|use|mix)|is not (a function|iterable)|Invalid (typed )?array length|invalid type|null pointer|Maximum call/;

async function assertSturdy(work, shown) {
  try {
    assert.ok(!hasNaN(await work()), 'it gave NaN');
  } catch (error) {
    const isClear =
      ['TypeError', 'RangeError', 'ReadError'].includes(error.name) && !UNCHECKED.test(error.message);
    assert.ok(
      isClear,
      `${error.name}: ${error.message}\nfor ${inspect(shown, { depth: 6, breakLength: 200 })}`,
    );
  }
}

const table = {
  symbols: 'ab',
  values: [
    [0, 1],
    [1, 0],
  ],
  insert: [1, 2],
  delete: [2, 1],
};
const linear = { insert: 1, delete: 2, substitute: 1, table };
const costs = { ...linear, gapOpen: 1 };
const scores = {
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
  ...each('indelDistance lcs lcsLength', 'abba', ['b', 'a']),
  ...each('levenshtein', 'abba', 'ba', { costs, max: 9 }),
  ...each('align alignScore scoreTable', 'abba', 'ba', { ...scores, mode: 'local' }),
  ...each('localAlignments localAlignmentsScore', 'abba', 'ba', { ...scores, count: 2 }),
  ...each('alignmentText editOperations', 'ab', 'b', [
    [0, null],
    [1, 0],
  ]),
  ...each(
    'sopDistance sopDivergence normalizedSopDistance freeEnergy lattice logPartitionGradient mostAccurateAlignment',
    'abba',
    'ba',
    { theta: 1, costs },
  ),
  ...each('cheapestAlignment cyclicBounds cyclicAlignment', 'abba', 'ba', { costs: linear }),
  ...each('cyclicSop cyclicSopDistance', 'abba', 'ba', { theta: 1, costs: linear }),
  ...each('embeddedScore embeddedTerms', 'abba', 'ba', embedding),
  ...each('fixedLengthKernel spectrumKernel', 'abba', 'ba', { length: 2, scale: 'log' }),
  ...each('chainCode chainPoints', strokes, { directions: 8, length: 4, relative: true }),
  ...each('traceContour contourPoints', image, { directions: 4, relative: true, foreground: 'dark' }),
  allSubsequencesKernel: ['abba', 'ba', { scale: 'raw' }],
  angleTable: [8],
  chooseMeasure: [sequences, labels, { ...validation, measures: [{ kind: 'sopDistance', theta: 1 }] }],
  classicalMds: [matrix, { dimensions: 2, isSimilarity: false }],
  completeLinkage: [matrix, { clusters: 2 }],
  crossValidate: [[matrix], labels, validation],
  cyclicDistance: ['abba', 'ba', { method: 'weighted', alpha: 0.5, normalize: true, costs: linear }],
  embeddedWords: [
    'ab a',
    { language: { kind: 'words', k: 1, delimiters: ' ', stopWords: ['b'] }, structure: 'trie' },
  ],
  expectation: ['abba', 'ba', () => 1, { theta: 1, costs }],
  fitCyclicWeight: [[['abba', 'ba']], { costs: linear }],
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
  sopSimilarity: ['abba', 'ba', { theta: 1 }],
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
    (list, measure, query, k) =>
      ((corpus) => [
        corpus.scores(query),
        corpus.nearest(query, k),
        corpus.selfScore(query),
        corpus.matrix(),
      ])(new sumpaths.Corpus(list, measure)),
    sequences,
    { kind: 'sopDistance', theta: 1, costs: { insert: 1, delete: 1, substitute: 1 } },
    'ab',
    2,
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
  test(`${name} gives a clear error or a sound result`, async () => {
    if (name !== 'paintLattice') await work(...args);
    for (let round = 0; round < ROUNDS; round++) {
      const odd = [...args];
      for (let count = 1 + (round % 2); count > 0; count--) {
        const at = Math.floor(random() * odd.length);
        odd[at] = damaged(odd[at]);
      }
      await assertSturdy(() => work(...odd), odd);
    }
    assertClose(sumpaths.sopDistance('a', 'a'), 0.426027915677);
  });
}

const FILES = [
  [io.readGestures, fixture('recognizer-v1.json')],
  [
    io.readGestures,
    '<Gesture Name="v01"><Stroke><Point X="1" Y="2"/><Point X="3" Y="4"/></Stroke></Gesture>',
  ],
  [
    io.readGestures,
    `<ink><trace id="t">1 2, '3 '4</trace><traceGroup><annotation type="truth">x</annotation><traceView traceDataRef="#t"/></traceGroup></ink>`,
  ],
  [io.readGestures, '{"word":"cat","drawing":[[[1,2],[3,4]]]}\n{"label":"v","strokes":[[0,0],[1,1]]}'],
  [io.readSequences, 'label,text\na,"b,""c"""\nd,e\n'],
  [io.readSequences, '>a family=b\nAC\nGT\n>c\nT'],
  [io.readSequences, '{"label":1,"text":"b"}\n["c"]'],
  [io.readTable, '# note\n  A B\nA 1 -2\nB 3 4\n'],
  [sumpaths.Recognizer.fromJSON, fixture('recognizer-v1.json')],
  [sumpaths.EditModel.fromJSON, fixture('edit-model-v1.json')],
];
const SCRAPS = [
  '',
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\0',
  '<',
  '>',
  '[',
  ']',
  '{',
  '}',
  '-',
  '9e999',
  'null',
  '&',
  '#',
  '\ud800',
  '['.repeat(20_000),
  '<a>'.repeat(20_000),
];

for (const [index, [read, text]] of FILES.entries()) {
  test(`${read.name} gives a clear error or a sound result for damage to file ${index}`, async () => {
    read(text);
    for (let round = 0; round < 2 * ROUNDS; round++) {
      const at = Math.floor(random() * text.length);
      const broken = text.slice(0, at) + pick(SCRAPS) + text.slice(at + pick([0, 1, 1, 5, 1e9]));
      await assertSturdy(() => read(round % 50 === 0 ? pick(ODD) : broken), broken.slice(0, 600));
    }
  });
}
