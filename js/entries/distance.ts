// The functions of the main entry, with types that offer only what the small wasm build holds.
import { Corpus as AnyCorpus } from '../corpus/corpus.js';
import { levenshtein as anyLevenshtein } from '../measures/align/distance.js';
import type { LevenshteinOptions as AnyLevenshteinOptions } from '../measures/align/options.js';
import {
  sopDistance as anyDistance,
  sopDivergence as anyDivergence,
} from '../measures/sum-over-paths/distance.js';
import type { SopOptions as AnySopOptions } from '../measures/sum-over-paths/options.js';
import type { Sequence } from '../sequence/alphabet.js';
import type { IgnoreOption } from '../sequence/folding.js';

export type { Neighbor } from '../corpus/corpus.js';
export { indelDistance, lcsLength } from '../measures/align/distance.js';
export type { IgnoreOption, Sequence };

/** Tables of costs and affine gaps need the main entry, `sumpaths`. */
export interface PlainCosts {
  costs?: { table?: never; gapOpen?: 0 };
}

export type LevenshteinOptions = AnyLevenshteinOptions & PlainCosts;
export type SopOptions = AnySopOptions & PlainCosts;

/** A function's name and its options. */
export type Measure =
  | ({ kind: 'levenshtein' } & LevenshteinOptions)
  | ({ kind: 'indelDistance' | 'lcsLength' } & IgnoreOption)
  | ({ kind: 'sopDistance' | 'sopDivergence' } & SopOptions);

/**
 * The edit distance: the least cost of editing `a` into `b`.
 * @function
 */
export const levenshtein: (a: Sequence, b: Sequence, options?: LevenshteinOptions) => number = anyLevenshtein;

/**
 * The expected cost of editing `a` into `b`, when an alignment of cost `c` has weight `exp(-θ c)`.
 * @function
 */
export const sopDistance: (a: Sequence, b: Sequence, options?: SopOptions) => number = anyDistance;

/**
 * `sopDistance`, less the mean of the two sequences' distances to themselves: 0 between equal sequences.
 * @function
 */
export const sopDivergence: (a: Sequence, b: Sequence, options?: SopOptions) => number = anyDivergence;

/** Sequences that are prepared once, and then compared with many queries or with each other. */
export const Corpus: new (sequences: readonly Sequence[], measure?: Measure) => Corpus = AnyCorpus;
export type Corpus = AnyCorpus;
