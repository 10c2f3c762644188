import { bigrams, packed } from '#words/english';
import { lexicon } from '../lexicon.js';

/** English words and names in small letters, each with about how often it comes in a million words. */
export const english = lexicon(packed, bigrams);
