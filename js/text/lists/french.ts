import { bigrams, packed } from '#words/french';
import { lexicon } from '../lexicon.js';

/** French words and names in small letters, each with about how often it comes in a million words. */
export const french = lexicon(packed, bigrams);
