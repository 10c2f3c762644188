import { bigrams, packed } from '#words/spanish';
import { lexicon } from '../lexicon.js';

/** Spanish words and names in small letters, each with about how often it comes in a million words. */
export const spanish = lexicon(packed, bigrams);
