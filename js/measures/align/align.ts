import { bindings } from '../../runtime/core.js';
import { score } from '../measure.js';
import type { Sequence } from '../../sequence/alphabet.js';
import { readCostsOptions, type CostsOptions } from '../../sequence/costs.js';
import { originsOf, requireSameIndices, type Origins } from '../../sequence/origins.js';
import { stageWith } from '../../sequence/stage.js';
import { readAlignOptions, type AlignOptions } from './options.js';
import { unpackAlignment, type Pair } from './pairs.js';

export interface Alignment {
  score: number;
  /** The columns, in order. Ends that the mode leaves out have none. */
  pairs: Pair[];
}

export interface CostedAlignment {
  cost: number;
  pairs: Pair[];
}

/**
 * An alignment of the highest score. It takes memory in proportion to the lengths, not their product.
 *
 * @example
 * align('GATTACA', 'GCATGCT', { mode: 'local' }); // { score: 2, pairs: [[1, 2], [2, 3]] }
 */
export function align(a: Sequence, b: Sequence, options?: AlignOptions): Alignment {
  const packed: unknown = bindings.align(...stageWith(a, b, options, readAlignOptions));
  const [score, pairs] = unpackAlignment(packed, originsOf(a, b, options));
  return { score, pairs };
}

/** The score that `align` finds, without the alignment, in at most half the time. */
export function alignScore(a: Sequence, b: Sequence, options?: AlignOptions): number {
  return score('alignScore', a, b, options);
}

export function unpackCosted(packed: unknown, origins: [Origins, Origins]): CostedAlignment {
  const [cost, pairs] = unpackAlignment(packed, origins);
  return { cost, pairs };
}

/** An alignment whose cost is the `levenshtein` distance. */
export function cheapestAlignment(a: Sequence, b: Sequence, options?: CostsOptions): CostedAlignment {
  const packed: unknown = bindings.cheapestAlignment(...stageWith(a, b, options, readCostsOptions));
  return unpackCosted(packed, originsOf(a, b, options));
}

/** The bits of `ScoreTable.arrows`. */
export const Arrow = Object.freeze({ diagonal: 1, up: 2, left: 4 });

/** The table that dynamic programming fills. Node `(i, j)` is at index `i * columns + j`, with `i` along `a`. */
export interface ScoreTable {
  rows: number;
  columns: number;
  /** The best score of a path to each node. */
  scores: Float64Array;
  /**
   * For each node, the `Arrow` bit of each neighbour from which such a path comes. With `gapOpen`, a path
   * that goes on in a gap may have come by another.
   */
  arrows: Uint8Array;
}

/**
 * The whole table behind `align`, with its traceback arrows, for teaching. At most 2²⁴ nodes. With `ignore`, a
 * character that folds to none or to several, such as "ß", is a `RangeError`.
 */
export function scoreTable(a: Sequence, b: Sequence, options?: AlignOptions): ScoreTable {
  const staged = stageWith(a, b, options, readAlignOptions);
  requireSameIndices(a, b, options);
  return bindings.scoreTable(...staged) as ScoreTable;
}
