import { optional, readNumber, readOptions } from './arguments.js';
import { bindings } from './core/core.js';
import type { Lattice } from './lattice.js';
import type { Sequence } from './sequence/alphabet.js';
import { readCosts, type Costs } from './sequence/costs.js';
import { stagePair } from './sequence/stage.js';

export interface SopOptions {
  /** From 0, where all alignments count alike, to Infinity, where only the cheapest do. The default is 1. */
  theta?: number;
  costs?: Costs;
}

export function readSopOptions(value: unknown): { theta: number; costs: Required<Costs> } {
  const { theta, costs } = readOptions(value, ['theta', 'costs']);
  return { theta: optional(readNumber, theta, 'theta') ?? 1, costs: readCosts(costs) };
}

/**
 * The sum-over-paths edit distance: the expected cost of editing `a` into `b`, when an alignment of cost `c`
 * has weight `exp(-θ c)`. It falls to the edit distance as θ grows, and until then is above 0 even for equal
 * sequences.
 *
 * @example
 * sopDistance('kitten', 'sitting', { theta: 4 }); // 3.12…
 */
export function sopDistance(a: Sequence, b: Sequence, options?: SopOptions): number {
  const { theta, costs } = readSopOptions(options);
  const [first, second] = stagePair(a, b);
  return bindings.sopDistance(first, second, theta, costs.insert, costs.delete, costs.substitute);
}

/** The probability that an alignment of `a` and `b` passes through each node and link. At most 2²⁴ nodes. */
export function lattice(a: Sequence, b: Sequence, options?: SopOptions): Lattice {
  const { theta, costs } = readSopOptions(options);
  const [first, second] = stagePair(a, b);
  return bindings.lattice(first, second, theta, costs.insert, costs.delete, costs.substitute) as Lattice;
}
