import * as bindings from '#text-wasm/sumpaths.js';
import { describe, isArray, wrongType } from '../runtime/arguments.js';
import { hintsOf } from './lexicon.js';
import type { WeightedWord } from './packed-words.js';

/**
 * Words or phrases, each alone or with its frequency. Only the ratios of frequencies count, and a word alone has 100.
 * `english` is such a list, and so is `[...english, 'sumpaths']`.
 */
export type Words = Iterable<string | WeightedWord>;

/** That of a word given alone: a common one, such as "window". */
const USUAL_FREQUENCY = 100;
const WORDS_BETWEEN_CHECKS = 4096;

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value;

/**
 * A list as the bindings take it: a word on each line, their frequencies, and the bigrams of the first built-in list
 * among them. A built-in name gets its capital, unless the list is closed and must come back as it was given.
 */
export function packList(list: unknown, isClosed: boolean): [string, Float64Array, string | undefined] {
  if (!isIterable(list)) throw wrongType('words', '`english` or an array of strings', list);
  const words: string[] = [];
  const frequencies: number[] = [];
  let [characters, bigrams]: [number, string?] = [0];
  for (const entry of list) {
    const [word, frequency] = isArray(entry) ? entry : [entry, USUAL_FREQUENCY];
    if (typeof word !== 'string' || typeof frequency !== 'number')
      throw wrongType(`words[${words.length}]`, 'a string or [string, frequency]', entry);
    if (word.includes('\n'))
      throw new RangeError(`words[${words.length}], ${describe(word)}: it has a line break`);
    const hints = isArray(entry) && !isClosed ? hintsOf(entry) : undefined;
    bigrams ??= hints?.bigrams;
    frequencies.push(frequency);
    characters += word.length;
    words.push(hints?.isCapitalized ? word.charAt(0).toUpperCase() + word.slice(1) : word);
    if (words.length % WORDS_BETWEEN_CHECKS === 0) bindings.checkListSize(words.length, characters);
  }
  bindings.checkListSize(words.length, characters);
  return [words.join('\n'), Float64Array.from(frequencies), bigrams];
}
