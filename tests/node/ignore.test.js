import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import * as sumpaths from 'sumpaths';
import { forAll, texts } from './property.js';
import { assertClose, assertCorpusAgrees, assertRefusals } from './support.js';

const { align, alignmentText, cheapestAlignment, Corpus, editOperations, lcs, levenshtein } = sumpaths;

const both = { ignore: ['case', 'accents'] };
const lines = (path) =>
  readFileSync(new URL(path, import.meta.url), 'utf8')
    .trimEnd()
    .split('\n');

/** Characters that are awkward to fold, and what each becomes. */
const FOLDED = {
  a: 'a',
  A: 'a',
  é: 'e',
  e: 'e',
  '\u0301': '',
  ß: 'ss',
  S: 's',
  İ: 'i',
  Σ: 'σ',
  ς: 'σ',
  '𐐀': '𐐨',
  '😀': '😀',
};
const awkward = texts(Object.keys(FOLDED), 8);
const folded = (text) => Array.from(text, (character) => FOLDED[character]).join('');
const origins = (text) => [...text].flatMap((character, index) => Array.from(FOLDED[character], () => index));

const MEASURES = [
  ...`levenshtein indelDistance lcsLength alignScore localAlignmentsScore sopDistance sopSimilarity sopDivergence
    normalizedSopDistance freeEnergy cyclicDistance cyclicSopDistance embeddedScore allSubsequencesKernel
    fixedLengthKernel gapWeightedKernel spectrumKernel`
    .split(/\s+/)
    .map((kind) => ({ kind })),
  { kind: 'levenshtein', transpositions: true, costs: { insert: 0.5 } },
  { kind: 'stochasticDistance', errorProbability: 0.1 },
];

test('texts fold as they do in Rust', () => {
  for (const [text, ...forms] of lines('../fixtures/folding.tsv')
    .slice(1)
    .map((line) => line.split('\t'))) {
    [['case'], ['accents'], both.ignore].forEach((ignore, index) => {
      assert.equal(levenshtein(text, forms[index], { ignore }), 0, `${text} without ${ignore}`);
      assert.equal(levenshtein([...text], forms[index], { ignore }), 0);
      assert.equal(levenshtein(text, '', { ignore }), [...forms[index]].length);
    });
  }
  const apart = (ignore) => levenshtein('Aé', 'ae', { ignore });
  assert.deepEqual([[], ['case'], ['accents'], ['accents', 'case', 'case']].map(apart), [2, 1, 1, 0]);
  assert.equal(levenshtein('がि≠', 'か=', both), 3);
});

test("Rust's table of accented letters agrees with the engine on the basic plane", () => {
  const [groups, options] = [lines('../../src/sequence/accented.txt'), { ignore: ['accents'] }];
  for (const [bare, ...letters] of groups)
    assert.equal(levenshtein(letters, bare.repeat(letters.length), options), 0, bare);
  const listed = new Set(groups.join(''));
  for (let code = 0; code < 0x10000; code++) {
    const character = String.fromCodePoint(code);
    const [first] = character.normalize('NFD');
    if (first !== character && !listed.has(character) && levenshtein(character, '', options) > 0)
      assert.equal(levenshtein(character, first, options), 1, code.toString(16));
  }
});

test('every measure gives what it does for the folded texts', () => {
  forAll(60, [awkward, awkward], (a, b) => {
    for (const { kind, ...options } of MEASURES) {
      const expected = sumpaths[kind](folded(a), folded(b), options);
      assertClose(sumpaths[kind](a, b, { ...options, ...both }), expected);
    }
    assert.deepEqual(sumpaths.cyclicBounds(a, b, both), sumpaths.cyclicBounds(folded(a), folded(b)));
  });
});

test('a corpus folds its sequences and its queries, on any thread', async () => {
  const sequences = ['', 'Straße', 'STRASSE', 'stra\u0301fe', ['É', 't', 'é'], 'İstanbul'];
  for (const measure of MEASURES) assertCorpusAgrees(sequences, 'stráSse', { ...measure, ...both });
  const model = sumpaths.EditModel.train([['ab', 'b']]);
  const learned = new Corpus(['B'], { kind: 'editModel', model, ...both });
  assertClose(learned.scores('Áb')[0], -model.logProbability('ab', 'b'));
  const matrix = await sumpaths.parallelMatrix(['É', 'e'], { kind: 'levenshtein', ...both }, { workers: 1 });
  assert.deepEqual([...matrix], [0, 0, 0, 0]);
});

test("alignments index the caller's code points", () => {
  const finders = [
    'align',
    'cheapestAlignment',
    'cyclicAlignment',
    'mostAccurateAlignment',
    'localAlignments',
    'sampleAlignments',
  ];
  forAll(100, [awkward, awkward], (a, b) => {
    const [rows, columns] = [origins(a), origins(b)];
    for (const name of finders) {
      const pairsOf = (...given) => [sumpaths[name](...given)].flat().flatMap(({ pairs }) => pairs);
      const expected = pairsOf(folded(a), folded(b)).map(([i, j]) => [rows[i] ?? null, columns[j] ?? null]);
      assert.deepEqual(pairsOf(a, b, both), expected, name);
    }
    const { cost, pairs } = cheapestAlignment(a, b, both);
    assert.equal(editOperations(a, b, pairs, both).filter(({ type }) => type !== 'keep').length, cost);
    assertClose(
      sumpaths.cyclicSop(a, b, both).shifts.reduce((sum, share) => sum + share),
      1,
    );
  });
  const [a, b] = ['Maße', 'MASSE'];
  assert.equal(alignmentText(a, b, align(a, b, both).pairs, both), 'Maß e\n|||||\nMASSE');
  assert.equal(sumpaths.cyclicAlignment('abe', 'E\u0301AB', both).shift, 2);
  assert.deepEqual(
    [...sumpaths.cyclicSop('abe', 'E\u0301AB', { ...both, theta: Infinity }).shifts],
    [0, 0, 1, 0],
  );
  const row = (move, i) => (move === 'substitute' ? i : 0);
  assert.equal(sumpaths.expectation('e\u0301x', 'EX', row, { ...both, theta: Infinity }), 2);
});

test("subsequences and words come back in the caller's spelling", () => {
  assert.equal(lcs('😀Cafe\u0301 Maße', 'CAFEMASSE', both), 'Cafe\u0301Maße');
  assert.deepEqual(lcs(['The', 'Café', 7, 'Straße'], ['cafe', 7, 'STRASSE'], both), ['Café', 7, 'Straße']);
  const language = { kind: 'words', stopWords: ['THE'] };
  assert.deepEqual(sumpaths.embeddedTerms('the Maß Cafe\u0301', 'MASS', { ...both, language }), [
    { word: 'Maß', a: 1, b: 1, term: 0 },
    { word: 'Cafe\u0301', a: 1, b: 0, term: 1 },
  ]);
  assert.deepEqual(sumpaths.lattice('Éa', 'A', both), sumpaths.lattice('ea', 'a'));
});

test("a table's symbols are folded too", () => {
  const table = {
    symbols: 'AÉ',
    values: [
      [0, 0.25],
      [0.5, 0],
    ],
  };
  assert.equal(levenshtein('á', 'e', { ...both, costs: { table } }), 0.25);
  assert.equal(sumpaths.alignScore('e\u0301', 'a', { ...both, table }), 0.5);
  const corpus = new Corpus(['A'], { kind: 'levenshtein', ...both, costs: { table } });
  assertRefusals([[() => corpus.scores('e\u0301Ü'), RangeError, /^query\[2\] \("Ü"\) is not in the table/]]);
});

test('what cannot be ignored is refused with its cause', () => {
  const tabled = (symbols) => () =>
    levenshtein('a', 'a', {
      ...both,
      costs: {
        table: {
          symbols,
          values: [
            [0, 1],
            [1, 0],
          ],
        },
      },
    });
  assertRefusals([
    [() => levenshtein('a', 'b', { ignore: 'case' }), TypeError, /^ignore must be an array/],
    [() => lcs('a', 'b', { ignore: ['spaces'] }), RangeError, /ignore must be one of "case", "accents"/],
    [
      () => sumpaths.lcsLength('a', 'b', { transpositions: true }),
      TypeError,
      /Unknown option .* Known: ignore/,
    ],
    [() => levenshtein(null, 'b', both), TypeError, /^a must be a string/],
    [() => levenshtein('ß'.repeat(2 ** 24 + 1), 'b', both), RangeError, /too many symbols/],
    [tabled('aA'), RangeError, /^costs.table.symbols has "a" and "A", which ignore makes the same/],
    [tabled('aß'), RangeError, /^costs.table.symbols has "ß"/],
    [
      () => sumpaths.lattice('aß', 'b', both),
      RangeError,
      /^ignore does not leave a\[1\] \("ß"\) one character/,
    ],
    [() => sumpaths.scoreTable('a', 'e\u0301ß', both), RangeError, /^ignore does not leave b\[1\]/],
  ]);
});
