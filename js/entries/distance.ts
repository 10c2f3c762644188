import { Corpus as AnyCorpus } from '../corpus/corpus.js';
import type { LevenshteinOptions } from '../measures/align/options.js';
import type { SopOptions } from '../measures/sum-over-paths/options.js';
import type { Sequence } from '../sequence/alphabet.js';
import type { IgnoreOption } from '../sequence/folding.js';

export type { NearPair, Neighbor } from '../corpus/corpus.js';
export { findAll, type FindOptions, type Occurrence } from '../measures/align/find.js';
export { indelDistance, lcsLength, levenshtein } from '../measures/align/distance.js';
export { sopDistance, sopDivergence } from '../measures/sum-over-paths/distance.js';
export type { IgnoreOption, LevenshteinOptions, Sequence, SopOptions };

/** Costs with no table and no affine gaps. */
export interface PlainCosts {
  costs?: { table?: never; gapOpen?: 0 };
}

/** A function's name and its options. */
export type Measure =
  | ({ kind: 'levenshtein' } & LevenshteinOptions)
  | ({ kind: 'indelDistance' | 'lcsLength' } & IgnoreOption)
  | ({ kind: 'sopDistance' | 'sopDivergence' } & SopOptions);

/** Sequences that are prepared once, and then compared with many queries or with each other. */
export const Corpus: new (sequences: readonly Sequence[], measure?: Measure) => Corpus = AnyCorpus;
export type Corpus = AnyCorpus;
