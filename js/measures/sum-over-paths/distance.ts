import { bindings } from '../../runtime/core.js';
import { score } from '../measure.js';
import type { Sequence } from '../../sequence/alphabet.js';
import { stageWith } from '../../sequence/stage.js';
import {
  readSopOptions,
  type SimilarityOptions,
  type SopOptions,
  type StochasticOptions,
} from './options.js';

/**
 * The sum-over-paths edit distance: the expected cost of editing `a` into `b`, when an alignment of cost `c`
 * has weight `exp(-θ c)`. It falls to the edit distance as θ grows, and until then is above 0 even for equal
 * sequences.
 *
 * @example
 * sopDistance('kitten', 'sitting', { theta: 4 }); // 3.12…
 */
export function sopDistance(a: Sequence, b: Sequence, options?: SopOptions): number {
  const [first, second, data] = stageWith(a, b, options, readSopOptions);
  const { theta, costs } = data;
  return costs.gapOpen === 0 && costs.table === undefined
    ? bindings.uniformSopDistance(first, second, theta, costs.insert, costs.delete, costs.substitute)
    : bindings.scoreBasic(first, second, { sopDistance: data });
}

/**
 * The sum-over-paths common subsequence: the expected number of matches, when an alignment with `s` of them
 * has weight `exp(θ s)`. It rises to `lcsLength` as θ grows. With other scores `s` is an alignment's score, and
 * the result rises to `alignScore`.
 *
 * @example
 * sopSimilarity('AACCCA', 'AAA', { match: 5, gap: -1, gapOpen: -3, theta: Infinity }); // 9
 */
export function sopSimilarity(a: Sequence, b: Sequence, options?: SimilarityOptions): number {
  return score('sopSimilarity', a, b, options);
}

/** `sopDistance`, less the mean of the two sequences' distances to themselves: 0 between equal sequences. */
export function sopDivergence(a: Sequence, b: Sequence, options?: SopOptions): number {
  return score('sopDivergence', a, b, options);
}

/**
 * The expected cost for each column of an alignment, which makes pairs of different lengths comparable. At
 * θ = Infinity it is the normalised edit distance λ, the least cost per column of any alignment. At other θ
 * an alignment has weight `exp(-θ (cost - λ × columns))`.
 */
export function normalizedSopDistance(a: Sequence, b: Sequence, options?: SopOptions): number {
  return score('normalizedSopDistance', a, b, options);
}

/**
 * `-log Z / θ`: a soft minimum of the alignments' costs. It rises to the edit distance as θ grows, from
 * -Infinity at θ = 0 if there is more than one alignment.
 */
export function freeEnergy(a: Sequence, b: Sequence, options?: SopOptions): number {
  return score('freeEnergy', a, b, options);
}

/** The stochastic edit distance: minus the natural logarithm of the summed probability of all alignments. */
export function stochasticDistance(a: Sequence, b: Sequence, options: StochasticOptions): number {
  return score('stochasticDistance', a, b, options);
}
