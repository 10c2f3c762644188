import { bindings } from '../../runtime/core.js';
import type { Sequence } from '../../sequence/alphabet.js';
import { BEYOND_ASCII, readIgnore } from '../../sequence/folding.js';
import { stageWith } from '../../sequence/stage.js';
import { EDIT_OPTIONS, readEdits, type LevenshteinOptions } from './options.js';

export interface FindOptions extends Omit<LevenshteinOptions, 'mode' | 'max'> {
  /** The greatest distance of a match. The default is 0. */
  max?: number;
}

export interface Occurrence {
  /** `text.slice(start, end)` is the match. */
  start: number;
  end: number;
  distance: number;
}

/** What continues the character before it: a combining mark, a skin tone, or the joiner of two emoji. */
const CONTINUATION = /^(?:\p{M}|\p{Emoji_Modifier}|\u200d)$/u;
/** Below the first combining mark, each character is one symbol until it is folded. */
const BEYOND_LATIN = /[^\0-\u02ff]/;

/** For each symbol that is searched and for the end, its index for `slice`, and a 1 if it continues a character. */
function placesIn(
  text: Sequence,
  symbols: number,
  options?: FindOptions,
): [places: Uint32Array, joins: Uint8Array] {
  const folding = readIgnore(options?.ignore);
  const isString = typeof text === 'string';
  if (isString && !(folding ? BEYOND_ASCII : BEYOND_LATIN).test(text))
    return [new Uint32Array(), new Uint8Array()];
  const [places, joins] = [new Uint32Array(symbols + 1).fill(text.length), new Uint8Array(symbols)];
  for (let index = 0, symbol = 0; index < text.length;) {
    if (isString && text.charCodeAt(index) < 0x80) {
      places[symbol++] = index++;
      continue;
    }
    const element = isString ? String.fromCodePoint(text.codePointAt(index) ?? 0) : (text[index] ?? 0);
    const continues = index > 0 && (CONTINUATION.test(`${element}`) || text[index - 1] === '\u200d');
    const count = folding?.parts(element, text[index - 1]).length ?? 1;
    for (let part = 0; part < count; part++)
      [places[symbol], joins[symbol++]] = [index, Number(continues || part > 0)];
    index += isString ? `${element}`.length : 1;
  }
  return [places, joins];
}

/**
 * The places where `query` occurs in `text` within `max` edits, in order and without overlaps. Nearer matches are
 * placed first. No match splits a character from its accent. It takes time linear in the text.
 *
 * @example
 * findAll('colour', 'Color or colour?', { max: 1, ignore: ['case'] });
 * // [{ start: 0, end: 5, distance: 1 }, { start: 9, end: 15, distance: 0 }]
 */
export function findAll(query: Sequence, text: Sequence, options?: FindOptions): Occurrence[] {
  const staged = stageWith(query, text, options, (value, alphabet) =>
    readEdits(alphabet.readOptions(value, EDIT_OPTIONS), alphabet, 0),
  );
  const [places, joins] = placesIn(text, staged[1], options);
  const found = bindings.findAll(...staged, joins);
  return Array.from({ length: found.length / 3 }, (_, index) => {
    const [start = 0, end = 0, distance = 0] = found.subarray(3 * index, 3 * index + 3);
    return { start: places[start] ?? start, end: places[end] ?? end, distance };
  });
}
