// Holds docs/limits.md to the code. Each row has calls that are just past its limits, with the size that the row's
// words give. Each limit in the source must be met by one of them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { readGestures, readSequences, readTable } from 'sumpaths/io';
import { FILE_LIMITS } from '../../js/io/text/limits.ts';

const { Classifier, Corpus, EditModel, Recognizer } = sumpaths;
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

const a = (length) => 'a'.repeat(length);
const copies = (count, item) => Array(count).fill(item);
const range = (count) => Array.from({ length: count }, (_, index) => index);
const model = (options) => EditModel.train([['a', 'a']], { iterations: 1, ...options });
const graph = (edges, target) => sumpaths.sopGraph({ edges, source: 0, target });
const DOT = [[0, 0]];
const scribble = (compositeOperation, points) => ({
  compositeOperation,
  points: copies(points, { x: 0, y: 0 }),
});

/** By the first words of a row: each call, the size that it is refused for, and which of the row's limits it passes. */
const PAST = {
  'Symbols in a sequence': [[() => sumpaths.levenshtein(a(2 ** 24 + 1), ''), 2 ** 24 + 1]],
  'n × m, for a score': [
    [() => sumpaths.alignScore(a(2 ** 20), a(2 ** 14 + 1)), 2 ** 20 * (2 ** 14 + 1)],
    [() => sumpaths.sopDivergence(a(2 ** 17 + 1), 'a'), (2 ** 17 + 1) ** 2],
  ],
  'Nodes of a `scoreTable`': [
    [() => sumpaths.scoreTable(a(4096), a(4095), { gapOpen: -1 }), 4097 * 4096],
    [() => sumpaths.lattice(a(4096), a(4095)), 4097 * 4096],
  ],
  'Nodes of a `lattice` with': [
    [() => sumpaths.lattice(a(2048), a(2047), { costs: { gapOpen: 1 } }), 2049 * 2048],
  ],
  'Sampled alignments': [[() => sumpaths.sampleAlignments(a(5), a(3), { count: 2 ** 20 + 1 }), 2 ** 23 + 8]],
  'Symbols in a table': [
    [() => sumpaths.align([], [], { table: { symbols: range(1025), values: [] } }), 1025],
    [() => EditModel.train([[range(1025), []]]), 1025],
  ],
  'Nodes and edges': [
    [() => graph([[0, 2 ** 17, 1]], 2 ** 17), 2 ** 17 + 1],
    [() => graph(copies(2 ** 21 + 1, [0, 1, 1]), 1), 2 ** 21 + 1, 1],
  ],
  'n × m, for an exact cyclic': [
    [() => sumpaths.cyclicDistance(a(8193), a(8192)), 8193 * 8192],
    [() => sumpaths.cyclicSopDistance(a(2 ** 22 + 1), a(16)), 2 ** 26 + 16],
  ],
  'n × m × shifts, for a cyclic sum over paths,': [
    [() => sumpaths.cyclicSopDistance(a(2049), a(1024)), 2049 * 1024 ** 2],
    [() => sumpaths.cyclicDistance(a(1024), a(2049), { costs: { gapOpen: 1 } }), 2049 * 1024 ** 2],
  ],
  'n × m × shifts, for a cyclic sum over paths with': [
    [() => sumpaths.cyclicSopDistance(a(1025), a(256), { costs: { gapOpen: 1 } }), 1025 * 256 ** 2],
  ],
  'n × m × `length`': [
    [
      () => sumpaths.fixedLengthKernel(a(2 ** 16), a(2 ** 14 + 1), { length: 2, scale: 'log' }),
      2 ** 31 + 2 ** 17,
    ],
    [() => sumpaths.fixedLengthKernel(a(2 ** 15 + 1), a(10), { length: 2 }), 2 * (2 ** 15 + 1) ** 2],
  ],
  '`count` of local': [
    [() => sumpaths.localAlignments('a', 'a', { count: 101 }), 101],
    [() => sumpaths.localAlignments(a(2 ** 15), a(2 ** 14 + 1), { count: 4 }), 2 ** 31 + 2 ** 17, 1],
  ],
  'Occurrences of words': [
    [
      () =>
        sumpaths.embeddedScore(a(6000), '', {
          language: { kind: 'substrings' },
          structure: 'trie',
          weights: { position: [1] },
        }),
      3000 * 6001,
    ],
  ],
  'Words to list': [
    [() => sumpaths.embeddedWords(a(16_384), { language: { kind: 'kgrams', k: 8192 } }), 8193 * 8192],
  ],
  "Symbols in a dictionary's": [
    [() => sumpaths.embeddedWords('a', { language: { kind: 'dictionary', words: [a(257)] } }), 257],
  ],
  'States of an edit model': [
    [() => model({ states: 65 }), 65],
    [() => model({ states: 17, constraint: { kind: 'duration', cases: 241 } }), 4097, 1],
  ],
  'States × (table': [[() => EditModel.train([[range(1022), []]], { states: 4 }), 4 * (1024 ** 2 + 4)]],
  'Nodes × states and': [
    [() => model({ states: 4 }).logProbability(a(2 ** 15), a(2 ** 15 - 1)), 2 ** 32 + 2 ** 17],
  ],
  'Nodes × (states': [
    [() => model({ states: 2 }).bestScript(a(4096), a(4095)), 4097 * 4096 * 4],
    [() => model({ states: 64 }).logProbability('a', a(2 ** 19)), 2 * (2 ** 19 + 1) * 64],
  ],
  'Iterations of': [[() => model({ iterations: 100_001 }), 100_001]],
  'Places where `findAll`': [[() => sumpaths.findAll(a(2 ** 13), a(2 ** 13 + 256)), 257 * 2 ** 26]],
  'Results of `findAll`': [
    [() => new Corpus(copies(4097, 'a'), { kind: 'levenshtein' }).pairs({ max: 0 }), 2 ** 23 + 1],
  ],
  'Sequences and symbols': [
    [() => new Corpus(copies(2 ** 22 + 1, '')), 2 ** 22 + 1],
    [() => new Corpus(copies(65, a(2 ** 20))), 65 * 2 ** 20, 1],
  ],
  'Matrix entries': [[() => new Corpus(copies(10_001, 'a')).matrix(), 10_001 ** 2]],
  'Classes and bags': [
    [() => new Classifier().fit(new Corpus(copies(10_001, 'a')), range(10_001)), 10_001],
    [() => new Classifier({ bags: 1001 }).fit([[0]], [0]), 1001, 1],
  ],
  'Neighbours of an outlier': [
    [() => sumpaths.outlierScores([[0]], { k: 1001 }), 1001],
    [() => sumpaths.classicalMds([[0]], { dimensions: 101 }), 101, 1],
  ],
  'Points and strokes': [
    [() => sumpaths.chainCode(copies(2 ** 20 + 1, [0, 0])), 2 ** 20 + 1],
    [() => sumpaths.chainCode(copies(4097, DOT)), 4097, 1],
  ],
  'Points of ink': [
    [
      () => sumpaths.chainCode([scribble('source-over', 4097), scribble('destination-out', 4096)]),
      4097 * 4096,
    ],
  ],
  'Steps in a chain': [
    [
      () =>
        sumpaths.chainCode(
          [
            [0, 0],
            [1, 0],
          ],
          { length: 2 ** 20 + 1 },
        ),
      2 ** 20 + 1,
    ],
  ],
  'Templates, for an unfinished drawing': [
    [
      () =>
        new Recognizer()
          .addAll(copies(10_001, { label: 'a', strokes: DOT }))
          .recognize(DOT, { unfinished: true }),
      10_001,
    ],
  ],
  Templates: [[() => new Recognizer().addAll(copies(100_001, { label: 'a', strokes: DOT })), 100_001]],
  Pixels: [[() => sumpaths.traceContour({ width: 8193, height: 8192, data: [] }), 8193 * 8192]],

  'Bytes or characters': [[() => readSequences(new Uint8Array(2 ** 28 + 1)), 2 ** 28 + 1]],
  'Lines in a file': [[() => readSequences('\n'.repeat(2 ** 23 + 1)), 2 ** 23 + 1]],
  'Sequences in a file': [
    [() => readSequences('a\n'.repeat(2 ** 22 + 1)), 2 ** 22 + 1],
    [() => readSequences(`label,seq${','.repeat(1022)}\n${'a,b\n'.repeat(8193)}`), 8193 * 1024, 1],
  ],
  'Fields in a row': [[() => readSequences(`${'a,'.repeat(2 ** 16)}a`), 2 ** 16 + 1]],
  'Fields in a substitution': [[() => readTable(`${'1,'.repeat(2047)}1\n`.repeat(2049)), 2049 * 2048]],
  'JSON values': [[() => readGestures(`[${'1,'.repeat(2 ** 24)}1]`), 2 ** 24 + 1]],
  'XML tags': [
    [() => readGestures('<a>'.repeat(2 ** 21 + 1)), 2 ** 21 + 1],
    [() => readGestures(`<a ${'b=""'.repeat(2 ** 23 + 1)}>`), 2 ** 23 + 1, 1],
  ],
  'Xournal or InkML points': [
    [() => readGestures(`<ink><trace>${'1 2,'.repeat(2 ** 22 + 1)}</trace></ink>`), 2 ** 22 + 1],
  ],
};

/** From "2²⁴", "10⁸" or "1,024". */
function numberOf(text) {
  const [, base, power] = /^([\d,]+)(.*)$/.exec(text);
  return Number(base.replaceAll(',', '')) ** Number(power.normalize('NFKC') || 1);
}

const rows = [...read('docs/limits.md').matchAll(/^\| (?!What|---)(.+?) \| (.+?) \|/gm)].map(
  ([, what, limits]) => ({
    what,
    limits: limits.split(' and ').map(numberOf),
  }),
);

function refusalOf(call) {
  try {
    call();
  } catch (error) {
    assert.equal(error.name, 'RangeError', error.message);
    return error.message;
  }
  assert.fail('it was accepted');
}

test('each row of the page, and each limit in the source, is as a call past it finds', async (t) => {
  const messages = [];
  assert.equal(rows.length, Object.keys(PAST).length);
  for (const { what, limits } of rows) {
    const calls = PAST[Object.keys(PAST).find((start) => what.startsWith(start))] ?? [];
    assert.equal(
      new Set(calls.map(([, , place = 0]) => place)).size,
      limits.length,
      `"${what}" needs a call for each limit`,
    );
    await t.test(what, () => {
      for (const [call, size, place = 0] of calls) {
        messages.push(refusalOf(call));
        assert.match(messages.at(-1), new RegExp(`: ${size}\\b.*where the limit is ${limits[place]}\\b`));
      }
    });
  }
  const inRust = [...read('src/base/limits.rs').matchAll(/what: "(.+?)"/g)].map(
    ([, what]) => `too many ${what}:`,
  );
  const inReaders = Object.values(FILE_LIMITS).map(({ what }) => `or more ${what},`);
  assert.ok(inRust.length > 0);
  assert.deepEqual(
    [...inRust, ...inReaders].filter((what) => !messages.some((message) => message.includes(what))),
    [],
  );
});

test('the limits that the page gives in words hold too', () => {
  const page = read('docs/limits.md').replaceAll('\n', ' ');
  const cost = Number(/lies within ±(\S+),/.exec(page)[1]);
  assert.equal(sumpaths.levenshtein('', 'a', { costs: { insert: cost } }), cost);
  assert.match(
    refusalOf(() => sumpaths.levenshtein('', 'a', { costs: { insert: 1.1 * cost } })),
    /^costs.insert must be from 0 to 1e100/,
  );

  const depth = Number(/nested more than (\d+) deep is a `ReadError`/.exec(page)[1]);
  const nested = (levels) =>
    `<ink>${'<traceGroup>'.repeat(levels - 1)}<trace>1 2</trace>${'</traceGroup>'.repeat(levels - 1)}</ink>`;
  assert.equal(readGestures(nested(depth)).length, 1);
  assert.throws(() => readGestures(nested(depth + 1)), /^ReadError: line 1: the XML is nested more than/);
});

test('a bad option is refused before any matrix is made', async (t) => {
  const [sequences, labels] = [
    ['a', 'b', 'ab', 'ba', 'abb'],
    [0, 1, 0, 1, 0],
  ];
  const corpus = new Corpus(sequences);
  const matrix = t.mock.method(corpus, 'matrix');
  const onProgress = t.mock.fn();
  for (const [call, message] of [
    [() => sumpaths.classicalMds(corpus, { dimensions: 101 }), /dimensions/],
    [() => sumpaths.outlierScores(corpus, { k: 5 }), /^k must be/],
    [() => sumpaths.completeLinkage(corpus, { clusters: 6 }), /^clusters must be/],
    [() => new Classifier({ kind: 'svm', c: 0 }).fit(corpus, labels), /^c must be/],
    [() => sumpaths.crossValidate([corpus], labels, { classifiers: [{ bags: 1001 }] }), /bags/],
    [() => sumpaths.crossValidate([corpus, [[0]]], labels), /one for each item/],
    [() => sumpaths.chooseMeasure(sequences, labels, { classifiers: [], onProgress }), /one or more each/],
    [() => sumpaths.parallelMatrix([], { kind: 'sopDistance', theta: -1 }), /theta/],
  ]) {
    await assert.rejects(async () => call(), { name: 'RangeError', message });
  }
  assert.deepEqual([matrix.mock.callCount(), onProgress.mock.callCount()], [0, 0]);
});
