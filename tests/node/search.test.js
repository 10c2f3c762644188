import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as main from 'sumpaths';
import * as small from 'sumpaths/distance';

for (const [name, { Corpus, findAll, levenshtein }] of Object.entries({ main, small })) {
  const found = (query, text, options) =>
    findAll(query, text, options).map(({ start, end }) => text.slice(start, end));

  test(`${name}: a query is compared with a beginning or a part`, () => {
    const modes = (query, text, options) =>
      ['whole', 'prefix', 'substring'].map((mode) => levenshtein(query, text, { ...options, mode }));
    assert.deepEqual(modes('tchen', 'kitchens'), [3, 2, 0]);
    assert.deepEqual(modes('IKtc', 'kitchens', { transpositions: true, ignore: ['case'], max: 1 }), [
      Infinity,
      1,
      1,
    ]);
    assert.deepEqual(modes('kat', 'kitchens', { costs: { substitute: 0.25 } }), [5.25, 0.25, 0.25]);
    const corpus = new Corpus(['sink', 'kitchen', 'kit', 'skitter'], {
      kind: 'levenshtein',
      mode: 'prefix',
      max: 1,
    });
    assert.deepEqual(corpus.nearest('kitc', 9), [
      { index: 1, score: 0 },
      { index: 2, score: 1 },
    ]);
    assert.throws(() => levenshtein('a', 'b', { mode: 'local' }), /^RangeError: mode must be one of/);
  });

  test(`${name}: matches are ranges for slice, and keep characters whole`, () => {
    assert.deepEqual(findAll('colour', '😀 Color or colour?', { max: 1, ignore: ['case'] }), [
      { start: 3, end: 8, distance: 1 },
      { start: 12, end: 18, distance: 0 },
    ]);
    assert.deepEqual(found('cafe', 'cafe\u0301, café', { ignore: ['accents'] }), ['cafe\u0301', 'café']);
    assert.deepEqual(found('cafe', 'cafe\u0301 cafe'), ['cafe']);
    assert.deepEqual(found('cafe', 'cafe\u0301!', { max: 1 }), ['cafe\u0301']);
    assert.deepEqual(found('strasse', 'Straße s', { ignore: ['case'] }), ['Straße']);
    assert.deepEqual(found('s', 'Maß', { ignore: ['case'] }), []);
    assert.deepEqual(found(['big', 'cat'], ['a', 'big', 'cat', 'sat']), [['big', 'cat']]);
    assert.deepEqual(
      [found('', 'abc', { max: 1 }), found('ab', '', { max: 5 }), found('ab', 'xyz', { max: 5 })],
      [[], [], []],
    );
    assert.throws(() => findAll('a', 'b', { max: -1 }), /^RangeError: max/);
    assert.throws(() => findAll('a', 'b', { costs: { insert: 0 } }), /^RangeError: costs.insert/);
  });

  test(`${name}: typography is ignored only when asked`, () => {
    const [fancy, plain] = ['“It’s\u00a01–2”', `"It's 1-2"`];
    assert.deepEqual(
      [levenshtein(fancy, plain), levenshtein(fancy, plain, { ignore: ['typography'] })],
      [5, 0],
    );
    assert.deepEqual(found("it's", fancy, { ignore: ['typography', 'case'] }), ['It’s']);
  });

  test(`${name}: near pairs come in order, by any distance`, () => {
    const names = ['John', 'Ann', 'Jon', 'Anne', 'Jon'];
    const pairs = (measure, max) =>
      new Corpus(names, measure).pairs({ max }).map(({ a, b, score }) => `${a} ${b} ${score}`);
    assert.deepEqual(pairs({ kind: 'levenshtein' }, 1), ['0 2 1', '0 4 1', '1 3 1', '2 4 0']);
    assert.deepEqual(pairs({ kind: 'levenshtein', mode: 'prefix' }, 0), ['1 3 0', '2 4 0']);
    assert.deepEqual(pairs({ kind: 'sopDivergence' }, 0), ['2 4 0']);
    assert.throws(() => pairs({ kind: 'lcsLength' }, 1), /^RangeError: the measure must be a distance/);
    assert.throws(() => pairs({ kind: 'levenshtein' }, NaN), /^RangeError: max/);
    assert.throws(() => new Corpus(names).pairs(), /^TypeError: max must be a number/);
  });
}

test('more pairs than the limit are refused, and the corpus goes on working', () => {
  const corpus = new small.Corpus(Array(5000).fill('a'), { kind: 'levenshtein' });
  assert.throws(() => corpus.pairs({ max: 1 }), /^RangeError: too many results/);
  assert.deepEqual(corpus.nearest('a'), [{ index: 0, score: 0 }]);
});
