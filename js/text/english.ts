import packed from '#english.txt';
import { unpackWords, type WeightedWord } from './packed-words.js';

/**
 * English words and names in small letters, each with about how often it comes in a million words. They are
 * unpacked as they are gone through, so importing them costs nothing.
 */
export const english: Iterable<WeightedWord> = Object.freeze({
  [Symbol.iterator]: () => unpackWords(packed),
});
