// A built-in list is plain `[word, frequency]` pairs. What else the reader can use is hidden on some of them, so
// that it survives `[...english, 'sumpaths']` and `filter`.
import { unpackWords, type WeightedWord } from './packed-words.js';

export interface Hints {
  /** Whether the word is usually written with a capital. */
  isCapitalized: boolean;
  /** Those of its language, in the form that the core reads. */
  bigrams: string;
}

/** A registered symbol, because the reader and each list are bundled apart. */
const HINTS = Symbol.for('sumpaths.hints');
/** Besides names, the words that are this common carry the hints. Any list that is meant for sentences has some. */
const COMMON = 500;

export const hintsOf = (entry: object): Hints | undefined => (entry as { [HINTS]?: Hints })[HINTS];

/** The words are unpacked as they are gone through, so importing a list costs nothing. */
export function lexicon(packed: string, bigrams: string): Iterable<WeightedWord> {
  return Object.freeze({
    *[Symbol.iterator]() {
      for (const [word, frequency, isCapitalized] of unpackWords(packed)) {
        const entry: WeightedWord = [word, frequency];
        if (isCapitalized || frequency > COMMON)
          Object.defineProperty(entry, HINTS, { value: { isCapitalized, bigrams } satisfies Hints });
        yield entry;
      }
    },
  });
}
