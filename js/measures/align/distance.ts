import { bindings } from '../../runtime/core.js';
import { score } from '../measure.js';
import { elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { stagePair } from '../../sequence/stage.js';
import { isObject } from '../../runtime/arguments.js';
import type { LevenshteinOptions } from './options.js';

/** Pairs with no more symbols than this between them are within every limit, and take a quicker way in. */
const SURELY_ALLOWED = 1 << 17;

/** The `max` of options that hold nothing else, and NaN for any others. */
function onlyMax(options: unknown): number {
  if (!isObject(options)) return NaN;
  for (const key in options) if (key !== 'max') return NaN;
  return typeof options.max === 'number' ? options.max : NaN;
}

/**
 * The edit distance: the least cost of editing `a` into `b`.
 *
 * @example
 * levenshtein('kitten', 'sitting'); // 3
 * levenshtein('kitten', 'sitting', { max: 2 }); // Infinity
 */
export function levenshtein(a: Sequence, b: Sequence, options?: LevenshteinOptions): number {
  const max = options === undefined ? Infinity : onlyMax(options);
  if (max >= 0) {
    const lengths = stagePair(a, b);
    if (lengths[0] + lengths[1] <= SURELY_ALLOWED) {
      const edits = bindings.unitLevenshtein(lengths[0], lengths[1], max);
      return edits <= max ? edits : Infinity;
    }
  }
  return score('levenshtein', a, b, options);
}

/** The fewest insertions and deletions that turn `a` into `b`: their summed lengths, less twice `lcsLength`. */
export function indelDistance(a: Sequence, b: Sequence): number {
  const [first, second] = stagePair(a, b);
  return first + second <= SURELY_ALLOWED ? bindings.unitIndels(first, second) : score('indelDistance', a, b);
}

/** The length of a longest common subsequence. */
export function lcsLength(a: Sequence, b: Sequence): number {
  const [first, second] = stagePair(a, b);
  if (first + second > SURELY_ALLOWED) return score('lcsLength', a, b);
  return (first + second - bindings.unitIndels(first, second)) / 2;
}

/**
 * A longest common subsequence: a string if `a` is one, and otherwise an array of its elements.
 *
 * @example
 * lcs('kitten', 'sitting'); // 'ittn'
 */
export function lcs(a: string, b: Sequence): string;
export function lcs<T extends string | number>(a: ArrayLike<T>, b: Sequence): T[];
export function lcs(a: Sequence, b: Sequence): Sequence;
export function lcs(a: Sequence, b: Sequence): Sequence {
  const indices = bindings.lcsIndices(...stagePair(a, b));
  const elements = elementsOf(a);
  const common = Array.from(indices, (index) => elements[index] as string | number);
  return typeof a === 'string' ? common.join('') : common;
}
