import * as bindings from '#text-wasm/sumpaths.js';
import { describe, isArray, wrongType } from '../runtime/arguments.js';
import type { WeightedWord } from './packed-words.js';

/**
 * Words or phrases, each alone or with how often it comes in a million words. `english` is such a list, and so is
 * `[...english, 'sumpaths']`.
 */
export type Words = Iterable<string | WeightedWord>;

/** That of a word given alone: a common one, such as "window". */
const USUAL_FREQUENCY = 100;
const WORDS_BETWEEN_CHECKS = 4096;

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/** A list as the bindings take it: a word on each line, and their frequencies. */
export function packList(list: unknown): [string, Float64Array] {
  if (!isIterable(list)) throw wrongType('words', '`english` or an array of strings', list);
  const words: string[] = [];
  const frequencies: number[] = [];
  let characters = 0;
  for (const entry of list) {
    const [word, frequency] = isArray(entry) ? entry : [entry, USUAL_FREQUENCY];
    if (typeof word !== 'string' || typeof frequency !== 'number')
      throw wrongType(`words[${words.length}]`, 'a string or [string, frequency]', entry);
    if (word.includes('\n')) throw new RangeError(`words: ${describe(word)} has a line break`);
    frequencies.push(frequency);
    characters += word.length;
    if (words.push(word) % WORDS_BETWEEN_CHECKS === 0) bindings.checkListSize(words.length, characters);
  }
  bindings.checkListSize(words.length, characters);
  return [words.join('\n'), Float64Array.from(frequencies)];
}
