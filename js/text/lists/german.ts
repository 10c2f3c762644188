import { bigrams, packed } from '#words/german';
import { lexicon } from '../lexicon.js';

/** German words and names in small letters, each with about how often it comes in a million words. */
export const german = lexicon(packed, bigrams);
