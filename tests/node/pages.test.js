// Pages of notes: their layout, their words, and searching them.
import assert from 'node:assert/strict';
import test from 'node:test';
import { english } from 'sumpaths/english';
import { InkPage, TextReader } from 'sumpaths/text';
import { rotated } from '../support/ink/geometry.ts';
import { boundsOf, boxAround, moved, scribbleOver, underline, written } from '../support/ink/writing.ts';
import { seeded } from '../support/random.ts';
import { assertThrows, circle, stroke } from './support.js';

const reader = new TextReader({ words: english });
const LINE = written('the garden party');
const GARDEN = LINE.slice(written('the').length, written('the garden').length);
const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);

function pageOf(strokes) {
  const page = new InkPage(reader);
  strokes.forEach((points) => page.add(points));
  return page;
}

test('marks and drawings are set aside, whenever they were drawn', () => {
  const house = ['0,50 0,190 160,190 160,50', '-15,55 80,-40 175,55 -15,55'].map(stroke);
  for (const marks of [
    [underline(LINE)],
    [boxAround(GARDEN)],
    moved(house, 800, -100),
    moved([stroke('0,0 160,0'), stroke('140,-14 160,0 140,14')], -220, -15),
    [stroke('300,260 301,261')],
  ]) {
    for (const [ink, first] of [
      [[...LINE, ...marks], LINE.length],
      [[...marks, ...LINE], 0],
    ]) {
      const { text, nonText, erased } = reader.read(ink);
      assert.deepEqual(
        { text, nonText, erased },
        { text: 'the garden party', nonText: range(first, marks.length), erased: [] },
      );
    }
  }
});

test('a word that is scribbled out is gone, and one that is gone over twice reads once', () => {
  const { text, erased, nonText } = reader.read([...LINE, scribbleOver(GARDEN)]);
  assert.equal(text, 'the party');
  assert.deepEqual(erased, [...range(written('the').length, GARDEN.length), LINE.length]);
  assert.deepEqual(nonText, erased);
  assert.equal(reader.read([...LINE, ...moved(GARDEN, 1.5, 1)]).text, 'the garden party');
});

test('a real hyphen or point stays', () => {
  for (const text of ['well-known', 'stop.', '3.5']) assert.equal(reader.read(written(text)).text, text);
});

test('lines may differ in size and slope', () => {
  const heading = written('Monday').map((points) => points.map(([x, y]) => [2.5 * x, 2.5 * y - 220]));
  assert.equal(reader.read([...heading, ...LINE]).text, 'Monday\nthe garden party');
  for (const angle of [-28, 28])
    assert.equal(
      reader.read(rotated(written('the garden party\nis on Monday'), angle)).text,
      'the garden party\nis on Monday',
    );
});

test('each word has its line, box, strokes and alternatives', () => {
  const { words } = reader.read(written('the garden\nparty'));
  assert.deepEqual(
    words.map(({ text, line }) => [text, line]),
    [
      ['the', 0],
      ['garden', 0],
      ['party', 1],
    ],
  );
  const [{ box, strokes, candidates, confidence }, { left, top, right, bottom }] = [
    words[1],
    boundsOf(GARDEN),
  ];
  assert.deepEqual(box, { x: left, y: top, width: right - left, height: bottom - top });
  assert.deepEqual(strokes, range(written('the').length, GARDEN.length));
  assert.deepEqual(candidates[0], { text: 'garden', confidence });
  assert.ok(confidence > 0.5 && candidates.length > 1);
});

test('a line that fits no entry of a closed list lowers the confidence', () => {
  const closed = new TextReader({ words: ['Copenhagen'], onlyWords: true });
  assert.ok(closed.read(written('Copenhagen')).confidence > 0.9);
  const { confidence, words } = closed.read(written('Copenhagen\nis'));
  assert.ok(confidence < 0.05);
  assert.deepEqual(
    words.map(({ line }) => line),
    [0, 1],
  );
});

test("a page's reading is always that of its strokes read afresh", () => {
  const random = seeded(3);
  const pool = [...written('the garden\nparty is on\nMonday'), scribbleOver(GARDEN), underline(LINE)];
  const [page, held] = [new InkPage(reader), new Map()];
  for (let step = 0; step < 80; step++) {
    const points = step < pool.length ? pool[step] : pool[Math.floor(random() * pool.length)];
    const [id] = [...held].find(([, other]) => other === points) ?? [];
    if (id === undefined) held.set(page.add(points), points);
    else assert.ok(page.remove(id) && held.delete(id) && !page.remove(id));
    const ink = [];
    for (let index = 0; index <= Math.max(...held.keys()); index++) ink.push(held.get(index) ?? []);
    assert.deepEqual(page.read(), reader.read(ink));
  }
});

test('a page follows its reader when words are added', () => {
  const closed = new TextReader({ words: ['Oslo'], onlyWords: true });
  const page = new InkPage(closed);
  written('lima').forEach((points) => page.add(points));
  assert.notEqual(page.read().text, 'Lima');
  closed.addWords(['Lima']);
  assert.equal(page.read().text, 'Lima');
});

test('find ranks the places of a word or phrase, whatever its case and accents', () => {
  const page = pageOf(written('the garden party\nGarden tools\na warden'));
  const sure = (query, options) => page.find(query, options).filter(({ confidence }) => confidence > 0.5);
  assert.deepEqual(
    sure('GÄRDEN')
      .map(({ line }) => line)
      .sort(),
    [0, 1],
  );
  assert.deepEqual(sure('garden').find(({ line }) => line === 0).strokes, page.read().words[1].strokes);
  assert.deepEqual(
    sure('garden party').map(({ line }) => line),
    [0],
  );
  assert.deepEqual([sure('gard').length, sure('gard', { prefix: true }).length], [0, 2]);
  assert.deepEqual([sure('monday'), page.find(''), page.find('garden', { limit: 1 }).length], [[], [], 1]);
  const ranked = page.find('garden').map(({ confidence }) => confidence);
  assert.deepEqual(
    ranked,
    ranked.toSorted((a, b) => b - a),
  );
});

test('find finds what the best reading got wrong', () => {
  const page = pageOf(written('the nvmber is'));
  assert.equal(page.read().text, 'the number is');
  assert.deepEqual(page.find('nvmber')[0].strokes, page.read().words[1].strokes);
});

test('a page of 60 lines is within the limits', () => {
  const text = Array(60)
    .fill('the quick brown fox jumps over the lazy dog and runs to the garden')
    .join('\n');
  assert.equal(reader.read(written(text)).text.split('\n').length, 60);
});

test('bad input is refused with its cause, and the page keeps its ink', () => {
  const page = pageOf(written('42'));
  for (const [work, type, message] of [
    [() => new InkPage({}), TypeError, /reader must be a TextReader/],
    [() => page.add([[0, NaN]]), RangeError, /finite/],
    [() => page.add('ink'), TypeError, /stroke/],
    [() => page.remove(-1), RangeError, /id must be/],
    [() => page.find(5), TypeError, /query must be/],
    [() => page.find('a'.repeat(129)), RangeError, /characters in a query/],
    [() => page.find('Москва'), RangeError, /query/],
    [() => page.read({ type: 'date' }), TypeError, /Unknown option/],
  ]) {
    assertThrows(work, type, message);
    assert.equal(page.read().text, '42');
  }
  page.free();
  assertThrows(() => page.add(circle()), TypeError, /used after free/);
});
