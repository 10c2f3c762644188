import { unpackCosted, type CostedAlignment } from '../align/align.js';
import { bindings } from '../../runtime/core.js';
import { score } from '../measure.js';
import { Alphabet, type Sequence } from '../../sequence/alphabet.js';
import { readCostsOption, type Costs } from '../../sequence/costs.js';
import { packPairs, type SequencePair } from '../../sequence/pack.js';
import { stageWith } from '../../sequence/stage.js';
import { readSopOptions, type SopOptions } from '../sum-over-paths/options.js';
import type { CyclicOptions } from './options.js';

/**
 * The edit distance between sequences that have no start, such as outlines: the least cost of editing `a` into
 * any shift of `b`.
 *
 * @example
 * cyclicDistance('00224466', '4660022'); // 1
 */
export function cyclicDistance(a: Sequence, b: Sequence, options?: CyclicOptions): number {
  return score('cyclicDistance', a, b, options);
}

export interface CyclicBounds {
  lower: number;
  upper: number;
}

/** Both bounds on `cyclicDistance`, in O(nm) time. */
export function cyclicBounds(a: Sequence, b: Sequence, options?: { costs?: Costs }): CyclicBounds {
  return bindings.cyclicBounds(...stageWith(a, b, options, readCostsOption)) as CyclicBounds;
}

/**
 * A best shift and its alignment. `b` is read from index `shift`, round to where it began, and `pairs` hold
 * indices into `b` itself.
 */
export function cyclicAlignment(
  a: Sequence,
  b: Sequence,
  options?: { costs?: Costs },
): CostedAlignment & { shift: number } {
  const [shift, packed] = bindings.cyclicAlignment(...stageWith(a, b, options, readCostsOption)) as [
    number,
    unknown,
  ];
  return { shift, ...unpackCosted(packed) };
}

/** The `alpha` for the `weighted` method that has the least squared relative error on some pairs. */
export function fitCyclicWeight(pairs: readonly SequencePair[], options?: { costs?: Costs }): number {
  const alphabet = new Alphabet();
  const costs = readCostsOption(options, alphabet);
  return bindings.fitCyclicWeight(...packPairs(pairs, alphabet), costs);
}

/**
 * The expected cost over every shift and alignment. It is the same wherever either sequence starts, falls to
 * `cyclicDistance` as θ grows, and takes O(nm²) time for a shorter length m.
 */
export function cyclicSopDistance(a: Sequence, b: Sequence, options?: SopOptions): number {
  return score('cyclicSopDistance', a, b, options);
}

export interface ShiftDistribution {
  /** The `cyclicSopDistance`. */
  expected: number;
  /** The probability of each shift of `b`. An empty `b` has one. */
  shifts: Float64Array;
}

/** The distribution behind `cyclicSopDistance`. */
export function cyclicSop(a: Sequence, b: Sequence, options?: SopOptions): ShiftDistribution {
  return bindings.cyclicSop(...stageWith(a, b, options, readSopOptions)) as ShiftDistribution;
}
