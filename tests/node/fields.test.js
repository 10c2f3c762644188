// Reading by what a form's field knows: its type, its pattern and the text before.
import assert from 'node:assert/strict';
import test from 'node:test';
import { english } from 'sumpaths/english';
import { TextReader } from 'sumpaths/text';
import { moved, written } from '../support/ink/writing.ts';
import { assertThrows } from './support.js';

const reader = new TextReader({ words: english });
const read = (text, options) => reader.read(written(text), options);

test('a type takes each common convention, and gives the text as it was written', () => {
  for (const [type, ...texts] of [
    ['date', '3/4/25', '2025-04-03', '3.4.2025', '3 Apr 2025'],
    ['number', '1,250.50', '1.250,50', '-42'],
    ['time', '9:30', '21.45'],
    ['tel', '+44 20 7946 0000'],
    ['email', 'ann@example.com'],
    ['url', 'example.org/a'],
    ['name', 'Ada Brandt'],
  ])
    for (const text of texts) assert.equal(read(text, { type }).text, text);
});

test('a type or a pattern settles what a shape is', () => {
  assert.equal(read('lO5', { type: 'number' }).text, '105');
  assert.equal(read('SO5O', { pattern: /[A-Z]{2}\d{2}/ }).text, 'SO50');
  assert.equal(read('SO5O', { pattern: '\\d{2}[A-Z]{2}' }).text, '50SO');
});

test('every candidate matches the whole pattern, and other ink gets a low confidence', () => {
  for (const pattern of [/\d{3}-\d{2}/, /(ab|c)+\d?/i, /[^a-z]{2,}/, /\p{Lu}\w*/u])
    for (const text of ['123-45', 'abc', 'Garden']) {
      const { candidates } = read(text, { pattern, limit: 30 });
      const whole = new RegExp(`^(?:${pattern.source})$`, pattern.flags);
      assert.deepEqual(
        candidates.filter(({ text }) => !whole.test(text)),
        [],
      );
    }
  assert.ok(read('123-45', { pattern: /\d{3}-\d{2}/, limit: 30 }).candidates.length > 3);
  assert.ok(read('123-45', { pattern: /\d{3}-\d{2}/ }).confidence > 0.5);
  assert.ok(read('garden', { pattern: /\d{3}-\d{2}/ }).confidence < 0.05);
  assert.ok(read('garden', { type: 'date' }).confidence < 0.05);
});

test('what an automaton cannot do is refused by name, and the reader goes on', () => {
  for (const [options, type, message] of [
    [{ pattern: /(a)\1/ }, RangeError, /pattern.*backreference/],
    [{ pattern: /(?=a)\w/ }, RangeError, /pattern.*look/],
    [{ pattern: '(a' }, RangeError, /pattern.*unclosed/],
    [{ pattern: '(\\d{1000}){1000}' }, RangeError, /too many characters in a pattern/],
    [{ pattern: /[а-я]+/ }, RangeError, /matches no text/],
    [{ pattern: 5 }, TypeError, /pattern must be/],
    [{ type: 'color' }, RangeError, /type must be/],
    [{ before: 1 }, TypeError, /before must be/],
  ]) {
    assertThrows(() => read('7', options), type, message);
    assert.equal(read('7', { pattern: /\d/ }).text, '7');
  }
});

test('more patterns than are kept can be used in turn', () => {
  for (const count of [...Array(40).keys(), 0, 1])
    assert.equal(read('7', { pattern: `7|x{${count + 2}}` }).text, '7');
});

test('singleLine reads ink that strays as one line', () => {
  const ink = [...written('42'), ...moved(written('57'), 110, 95)];
  assert.doesNotMatch(reader.read(ink, { singleLine: true }).text, /\n/);
  assert.match(read('42\n57').text, /\n/);
  assert.doesNotMatch(read('42\n57', { singleLine: true }).text, /\n/);
});

test('the text before decides a leading space and a capital', () => {
  const after = (before, ink = written('so')) => reader.read(ink, { before }).text;
  assert.deepEqual(
    ['I think', 'I think ', 'I think ('].map((before) => after(before)),
    [' so', 'so', 'so'],
  );
  assert.equal(after('I think.', written('cows')).toLowerCase(), ' cows');
  assert.equal(after('I think. ', written('o')), 'O');
});

test('addWords gives what the constructor would, and adds all or none', () => {
  const grown = new TextReader({ words: ['Oslo'], onlyWords: true }).addWords(['Lima', 'New York']);
  assertThrows(() => grown.addWords(['Paris', 'Москва']), RangeError, /Москва/);
  const whole = new TextReader({ words: ['Oslo', 'Lima', 'New York'], onlyWords: true });
  for (const text of ['lima', 'new york', 'paris'])
    assert.deepEqual(grown.read(written(text)), whole.read(written(text)));
  assert.equal(grown.read(written('lima')).text, 'Lima');
});
