import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { english } from 'sumpaths/english';
import { french } from 'sumpaths/french';
import { german } from 'sumpaths/german';
import { spanish } from 'sumpaths/spanish';
import { TextReader } from 'sumpaths/text';
import { seeded } from '../support/random.ts';
import { charactersInInk, joined, printed } from '../../www/write/sample-ink.ts';
import { assertClose, assertThrows, stroke, turned } from './support.js';

const reader = new TextReader({ words: english });
const textOf = (strokes, options) => (options ? new TextReader(options) : reader).read(strokes).text;
const scaled = (strokes, factor) => strokes.map((points) => points.map(([x, y]) => [x * factor, y * factor]));

test('printed and joined words, numbers and lines are read', () => {
  for (const text of [
    'hello',
    'Monday',
    'EXIT',
    '42',
    '1975',
    'the quick brown fox',
    'Room 42',
    'add up\nall paths',
  ])
    assert.equal(textOf(printed(text)), text);
  for (const word of ['hello', 'world', 'little', 'garden']) assert.equal(textOf(joined(word)), word);
});

test('punctuation is read, and does not make lines of its own', () => {
  const word = printed('stop');
  const right = Math.max(...word.flat().map(([x]) => x)) + 18;
  assert.equal(textOf([...word, [[right, 0]]]), 'stop.');
  assert.equal(textOf([...word, [[right, 0]], stroke(`${right},-58 ${right},-16`)]), 'stop!');
  assert.equal(textOf([stroke('0,0 40,0'), stroke('0,20 40,20')]), '=');
});

test('the order and direction of strokes, and size and tilt, do not matter', () => {
  const ink = printed('fit it in\nthe jar');
  const { text, confidence } = reader.read(ink);
  assert.equal(text, 'fit it in\nthe jar');
  const backward = reader.read(ink.map((points) => points.toReversed()).toReversed());
  assert.equal(backward.text, text);
  assertClose(backward.confidence, confidence, 0.02);
  for (const other of [scaled(ink, 1e-200), scaled(ink, 1e300), turned(ink, 0.15), turned(ink, -0.15)])
    assert.equal(textOf(other), text);
});

test('a list is a soft prior, so names and codes come through', () => {
  for (const text of ['Brandolin', 'XK47']) assert.equal(textOf(printed(text)), text);
  const confidence = (words) =>
    new TextReader({ words }).read(printed('brund')).candidates.find(({ text }) => text === 'brund')
      .confidence;
  assert.ok(confidence([...english, 'brund']) > confidence(english));
});

test('a closed list gives only its entries, spelled as they are there', () => {
  const words = ['New York', 'New', 'Yorkshire', 'PARIS', 'iPhone', 'R2D2'];
  const closed = new TextReader({ words, onlyWords: true });
  for (const [written, read] of [
    ['new york', 'New York'],
    ['paris', 'PARIS'],
    ['pars', 'PARIS'],
    ['iphone', 'iPhone'],
    ['R2D2', 'R2D2'],
    ['new paris', 'New PARIS'],
  ])
    assert.equal(closed.read(printed(written)).text, read);
  const stranger = closed.read(printed('banana'));
  assert.ok(stranger.candidates.length > 0 && stranger.candidates.every(({ text }) => words.includes(text)));
  assert.ok(stranger.confidence < 0.2 && closed.read(printed('paris')).confidence > 0.8);
});

const MARKS = {
  '\u0300': ['-8,-16 8,0'],
  '\u0301': ['8,-16 -8,0'],
  '\u0302': ['-10,0 0,-14 10,0'],
  '\u0303': ['-13,0 -9,-7 -4,-8 3,-2 8,-1 13,-8'],
  '\u0308': ['-7,-7 -7,-3', '7,-7 7,-3'],
};

/** The strokes of each character of a text, with its accent drawn above it. */
function accented(text) {
  const parts = [...text].map((character) => [...character.normalize('NFD')]);
  return charactersInInk(parts.map(([base]) => base).join('')).map((own, index) => {
    const [xs, ys] = [0, 1].map((axis) => own.flat().map((point) => point[axis]));
    const [x, y] = [(Math.min(...xs) + Math.max(...xs)) / 2, Math.min(...ys) - 9];
    const marks = (MARKS[parts[index][1]] ?? []).map(stroke);
    return [...own, ...marks.map((points) => points.map(([dx, dy]) => [x + dx, y + dy]))];
  });
}

test('accents are read, in each language, and belong to their letters', () => {
  for (const [words, texts] of [
    [french, ['une école', 'très', 'fête', 'du', 'dû']],
    [german, ['schön', 'schon', 'Tür']],
    [spanish, ['mañana', 'está']],
    [undefined, ['café']],
  ]) {
    const own = new TextReader({ words });
    for (const text of texts) {
      const ink = accented(text);
      const reading = own.read(ink.flat());
      assert.equal(reading.text, text);
      assert.deepEqual(
        reading.characters.map(({ spans }) => spans.length),
        ink.map((strokes) => strokes.length),
      );
    }
  }
  assert.equal(textOf(accented('café').flat(), { characters: 'acef' }), 'cafe');
  assert.equal(textOf(accented('café').flat(), { characters: 'acfe\u0301' }), 'café');
});

test('an entry with characters that the model lacks is read by the nearest, and comes back as given', () => {
  const words = ['Łukasz', 'Gdańsk', 'Hawai‘i', 'Straße', 'ﬁsh', 'Hồ Chí Minh', 'yes 👍'];
  for (const [written, read] of [
    ['Lukasz', 'Łukasz'],
    ['Gdansk', 'Gdańsk'],
    ['fish', 'ﬁsh'],
  ])
    for (const onlyWords of [true, false]) {
      const { text, characters } = new TextReader({ words, onlyWords }).read(printed(written));
      assert.equal(text, read);
      assert.ok(characters.length === read.length && characters.every(({ spans }) => spans.length > 0));
    }
  assert.equal(textOf(printed('from Gdansk'), { words: [...english, ...words] }), 'from Gdańsk');
  assert.equal(textOf(printed('yes'), { words, onlyWords: true }), 'yes 👍');
  assert.equal(textOf(printed('Ho Chi Minh'), { words, onlyWords: true }), 'Hồ Chí Minh');
  assert.equal(reader.lattice(printed('Gdansk'), 'Gdańsk').rows, 7);

  const alike = new TextReader({
    words: [
      ['laska', 1],
      ['łaska', 3],
    ],
    onlyWords: true,
  }).read(printed('laska'));
  assert.deepEqual(
    alike.candidates.map(({ text }) => text),
    ['łaska', 'laska'],
  );
  assertClose(alike.confidence, 3 * alike.candidates[1].confidence, 1e-3);
});

test('the names of all countries make a list, in any Latin language', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  for (const language of ['en', 'fr', 'pl', 'tr', 'vi']) {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    const words = letters.flatMap((first) => letters.flatMap((second) => names.of(first + second) ?? []));
    assert.ok(words.length > 200);
    assert.equal(
      textOf(printed(names.of('PE').replace('é', 'e')), { words, onlyWords: true }),
      names.of('PE'),
    );
  }
});

test("a list's case does not clash with the characters", () => {
  assert.equal(
    textOf(printed('EXIT'), { words: ['exit', 'next'], onlyWords: true, characters: 'EINTX' }),
    'exit',
  );
});

test("a word's neighbours help to read it, in a built-in list however it is extended", () => {
  // An "o" with a tail is half an "a".
  const doubtful = (text) => {
    const ink = charactersInInk(text);
    const [xs, ys] = [0, 1].map((axis) =>
      ink
        .at(-2)
        .flat()
        .map((point) => point[axis]),
    );
    return [
      ...ink.flat(),
      stroke(`${Math.max(...xs)},${Math.min(...ys) + 12} ${Math.max(...xs) + 2},${Math.max(...ys)}`),
    ];
  };
  const odds = (words, before) => {
    const { candidates } = new TextReader({ words }).read(doubtful(`${before} not`), { limit: 100 });
    const [not, nat] = ['not', 'hat'].map((word) =>
      candidates.find(({ text }) => text === `${before} ${word}`),
    );
    return not.confidence / nat.confidence;
  };
  const bare = [...english].map(([word, frequency]) => [word, frequency]);
  const gain = (words) => odds(words, 'did') / odds(words, 'his');
  assert.ok(gain([...english, 'sumpaths']) > 10 * gain(bare));
  assert.ok(odds([...bare, ['did hat', 1000]], 'did') < odds(bare, 'did') / 3);
});

test('only the allowed characters are read', () => {
  assert.equal(textOf(printed('lO5'), { characters: '0123456789' }), '105');
  assert.equal(textOf(printed('12 34'), { characters: '0123456789' }), '1234');
  assert.equal(textOf(printed('SOS'), { characters: 'abcdefghijklmnopqrstuvwxyz' }), 'sos');
  assert.equal(textOf(printed('cat'), { words: ['cat', 'cot'], onlyWords: true, characters: 'cot' }), 'cot');
});

test('candidates are distinct and ranked, and their confidences sum to at most 1', () => {
  const { text, confidence, candidates } = reader.read(printed('clear day'), { limit: 20 });
  assert.deepEqual(candidates[0], { text, confidence });
  assert.equal(new Set(candidates.map(({ text }) => text)).size, 20);
  assert.deepEqual(
    candidates,
    candidates.toSorted((a, b) => b.confidence - a.confidence),
  );
  assert.ok(candidates.reduce((sum, each) => sum + each.confidence, 0) <= 1);
});

test("each printed character has its own strokes, by the caller's numbering", () => {
  const text = 'Fit the\njar 47';
  const ink = charactersInInk(text);
  const strokes = [[], ...ink.flat().toReversed()];
  const expected = ink.map((own, index) => ({
    text: text[index],
    spans: own
      .map((points) => ({ stroke: strokes.indexOf(points), from: 0, to: points.length }))
      .toReversed(),
  }));
  assert.deepEqual(reader.read(strokes).characters, expected);
});

test('a joined word is cut near where its letters meet, whichever way it was drawn', () => {
  const [points] = joined('hello');
  const owners = charactersInInk('hello', true).flatMap(([body], index) => body.map(() => index));
  for (const order of [(list) => list, (list) => list.toReversed()]) {
    const found = [];
    reader.read([order(points)]).characters.forEach(({ spans: [{ from, to }] }, index) => {
      for (let point = from; point < to; point++) found[point] = index;
    });
    assert.equal(Object.keys(found).length, points.length);
    assert.ok(order(found).filter((owner, point) => owner === owners[point]).length > 0.75 * points.length);
  }
});

test('the lattice holds one alignment at θ = ∞, and spreads as θ falls', () => {
  const used = [Infinity, 0.3, 0.1, 0].map((theta) => {
    const { rows, columns, nodes } = reader.lattice(printed('ab\nc'), 'ab\nc', { theta });
    assert.equal(rows, 5);
    assertClose(
      nodes.reduce((sum, node) => sum + node),
      columns,
      1e-6,
    );
    return nodes.filter((node) => node > 1e-3).length - columns;
  });
  assert.equal(used[0], 0);
  assert.ok(
    used.every((count, index) => index === 0 || count > used[index - 1]),
    String(used),
  );
});

test('empty ink is empty text, and scribbles and pictures get a low confidence', () => {
  for (const empty of [[], [[]]])
    assert.deepEqual(reader.read(empty), {
      text: '',
      confidence: 0,
      candidates: [],
      characters: [],
      words: [],
      nonText: [],
      erased: [],
    });
  const random = seeded(1);
  const scribbles = Array.from({ length: 10 }, () => [
    Array.from({ length: 30 }, () => [200 * random(), 100 * random()]),
  ]);
  const house = ['0,50 0,120 100,120 100,50', '-10,55 50,0 110,55 -10,55', '40,120 40,80 60,80 60,120'].map(
    stroke,
  );
  for (const ink of [...scribbles, house]) assert.ok(reader.read(ink).confidence < 0.2);
});

test('degenerate ink is read without fault, and every point of writing goes to one character', () => {
  const random = seeded(2);
  const coordinate = () => [0, 1, 5e-324, 1e-9, -1e308, 1e308, 100 * random()][Math.floor(7 * random())];
  const list = (most, make) => Array.from({ length: 1 + Math.floor(most * random()) }, make);
  for (let round = 0; round < 200; round++) {
    const ink = list(4, () => list(4, () => [coordinate(), coordinate()]));
    const { text, confidence, characters, nonText } = reader.read(ink);
    assert.ok(confidence >= 0 && confidence <= 1);
    assert.equal(characters.map((each) => each.text).join(''), text);
    const points = characters.flatMap(({ spans }) => spans).reduce((sum, { from, to }) => sum + to - from, 0);
    assert.equal(points, text === '' ? 0 : ink.filter((_, index) => !nonText.includes(index)).flat().length);
  }
});

test('bad input is refused with its cause, and the reader goes on working', () => {
  const one = printed('7');
  const zigzag = Array.from({ length: 100_000 }, (_, index) => [index, 10 * (index % 2)]);
  const bars = Array.from({ length: 8192 }, (_, index) => stroke(`${9 * index},0 ${9 * index},1`));
  const freed = new TextReader();
  freed.free();
  for (const [work, type, message] of [
    [() => reader.read([[[0, NaN]]]), RangeError, /stroke 0, point 0.*finite/],
    [() => reader.read('ink'), TypeError, /strokes must be/],
    [() => reader.read([zigzag]), RangeError, /too many steps of ink/],
    [() => reader.read(bars), RangeError, /too many frames/],
    [() => reader.read(one, { limit: 0 }), RangeError, /limit must be/],
    [() => reader.read(one, { limit: 101 }), RangeError, /too many candidates/],
    [() => reader.read(one, { limit: Infinity }), RangeError, /limit must be finite/],
    [() => reader.lattice(one, 'much too long'), RangeError, /too long for the ink/],
    [() => reader.lattice(one, '7', { theta: -1 }), RangeError, /theta/],
    [() => freed.read(one), TypeError, /used after free/],
    [() => new TextReader({ characters: '0₽' }), RangeError, /characters.*"₽".*the model lacks/],
    [() => new TextReader({ characters: '' }), RangeError, /at least one character/],
    [
      () => new TextReader({ words: ['Oslo', 'Москва'] }),
      RangeError,
      /words\[1\], "Москва": .*no Latin letter/,
    ],
    [() => new TextReader({ words: ['a\nb'] }), RangeError, /line break/],
    [() => new TextReader({ words: [''] }), RangeError, /words\[0\], ""/],
    [() => new TextReader({ words: ['a'.repeat(65)] }), RangeError, /words\[0\], "aaa.*characters in a word/],
    [() => new TextReader({ words: Array(600_000).fill('a') }), RangeError, /too many words/],
    [() => new TextReader({ words: [['a', 0]] }), RangeError, /frequency/],
    [() => new TextReader({ words: 'word' }), TypeError, /words must be/],
    [() => new TextReader({ words: [1] }), TypeError, /words\[0\]/],
    [() => new TextReader({ onlyWords: true }), RangeError, /at least one word/],
    [() => new TextReader({ word: [] }), TypeError, /Unknown option/],
  ]) {
    assertThrows(work, type, message);
    assert.equal(textOf(one), '7');
  }
});

test('the English list has common words, names and contractions, by frequency', () => {
  const frequencies = new Map(english);
  assert.deepEqual(
    ['accomodate', 'recieve', 'untill', 'wierd'].filter((word) => frequencies.has(word)),
    [],
  );
  const ranked = ['the', "don't", 'garden', 'pittsburgh'].map((word) => frequencies.get(word));
  assert.ok(
    ranked.every((frequency, index) => frequency > (ranked[index + 1] ?? 0)),
    String(ranked),
  );
});

test('each list gives the words of its file, as plain pairs in small letters', () => {
  for (const [language, list] of Object.entries({ english, french, german, spanish })) {
    const file = readFileSync(new URL(`../../models/words/${language}.txt`, import.meta.url), 'utf8');
    const levels = file
      .toLowerCase()
      .trim()
      .split('\n')
      .map((line) => line.split(/\s/));
    const expected = levels.flatMap(([frequency, ...words]) =>
      words.map((word) => `["${word}",${frequency}]`),
    );
    assert.ok(expected.length > 15_000);
    assert.equal(
      [...list]
        .map((entry) => JSON.stringify(entry))
        .sort()
        .join(),
      expected.sort().join(),
    );
  }
});
