import type { Alignment } from '../align/align.js';
import { readLocalOptions, type LocalOptions } from '../align/options.js';
import { unpackAlignment } from '../align/pairs.js';
import { bindings } from '../../runtime/core.js';
import type { GapWeightedOptions, KernelOptions, LengthOptions } from './options.js';
import { score } from '../measure.js';
import type { Sequence } from '../../sequence/alphabet.js';
import { originsOf } from '../../sequence/origins.js';
import { stageWith } from '../../sequence/stage.js';

/** Counts the pairs of equal subsequences, one from each sequence, the empty one included. */
export function allSubsequencesKernel(a: Sequence, b: Sequence, options?: KernelOptions): number {
  return score('allSubsequencesKernel', a, b, options);
}

/** Counts those pairs, each weighted by `decay` to the power of the summed lengths of the two substrings that it spans. */
export function gapWeightedKernel(a: Sequence, b: Sequence, options?: GapWeightedOptions): number {
  return score('gapWeightedKernel', a, b, options);
}

/** Counts the pairs of equal subsequences of one `length`. */
export function fixedLengthKernel(a: Sequence, b: Sequence, options?: LengthOptions): number {
  return score('fixedLengthKernel', a, b, options);
}

/** The p-spectrum kernel: counts the pairs of equal substrings of one `length`. */
export function spectrumKernel(a: Sequence, b: Sequence, options?: LengthOptions): number {
  return score('spectrumKernel', a, b, options);
}

/** The best local alignments that share no pair of symbols (Waterman and Eggert), best first. */
export function localAlignments(a: Sequence, b: Sequence, options?: LocalOptions): Alignment[] {
  const found = bindings.localAlignments(...stageWith(a, b, options, readLocalOptions));
  const origins = originsOf(a, b, options);
  return found.map((packed) => unpackAlignment(packed, origins)).map(([score, pairs]) => ({ score, pairs }));
}

/** The summed scores of `localAlignments`. */
export function localAlignmentsScore(a: Sequence, b: Sequence, options?: LocalOptions): number {
  return score('localAlignmentsScore', a, b, options);
}
