import { unpackCosted, type CostedAlignment } from '../align/align.js';
import { bindings } from '../../runtime/core.js';
import { score } from '../measure.js';
import { Alphabet, elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { readCostsOptions, type CostsOptions } from '../../sequence/costs.js';
import { Origins, originsOf } from '../../sequence/origins.js';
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
export function cyclicBounds(a: Sequence, b: Sequence, options?: CostsOptions): CyclicBounds {
  return bindings.cyclicBounds(...stageWith(a, b, options, readCostsOptions)) as CyclicBounds;
}

/**
 * A best shift and its alignment. `b` is read from index `shift`, round to where it began, and `pairs` hold
 * indices into `b` itself.
 */
export function cyclicAlignment(
  a: Sequence,
  b: Sequence,
  options?: CostsOptions,
): CostedAlignment & { shift: number } {
  const [shift, packed] = bindings.cyclicAlignment(...stageWith(a, b, options, readCostsOptions)) as [
    number,
    unknown,
  ];
  const origins = originsOf(a, b, options);
  return { shift: shift && origins[1].at(shift), ...unpackCosted(packed, origins) };
}

/** The `alpha` for the `weighted` method that has the least squared relative error on some pairs. */
export function fitCyclicWeight(pairs: readonly SequencePair[], options?: CostsOptions): number {
  const alphabet = new Alphabet();
  const costs = readCostsOptions(options, alphabet);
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
  const found = bindings.cyclicSop(...stageWith(a, b, options, readSopOptions)) as ShiftDistribution;
  const [origins, shifts] = [new Origins(b, options), new Float64Array(elementsOf(b).length || 1)];
  found.shifts.forEach((probability, folded) => {
    const shift = origins.at(folded) % shifts.length;
    shifts[shift] = (shifts[shift] as number) + probability;
  });
  return { expected: found.expected, shifts };
}
