import { bindings } from '../../runtime/core.js';
import { score } from '../basic.js';
import { Alphabet, elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { readIgnore, type IgnoreOption } from '../../sequence/folding.js';
import { Origins } from '../../sequence/origins.js';
import { stagePair } from '../../sequence/stage.js';
import { isObject, readOptions } from '../../runtime/arguments.js';
import type { LevenshteinOptions } from './options.js';

/** A pair with at most this many symbols in all is within every limit, so it can use the bindings that check nothing. */
const MAX_UNCHECKED_LENGTH = 1 << 17;

/** The option `max`, if the options are valid and every edit costs 1. Otherwise NaN. */
function maxAtUnitCosts(options: unknown): number {
  if (!isObject(options)) return NaN;
  for (const key in options) if (key !== 'max' && key !== 'transpositions' && key !== 'ignore') return NaN;
  const { max = Infinity, transpositions = false } = options;
  return typeof max === 'number' && typeof transpositions === 'boolean' ? max : NaN;
}

function stageIgnoring(a: Sequence, b: Sequence, ignore: unknown): [number, number] {
  if (ignore === undefined) return stagePair(a, b);
  const alphabet = new Alphabet();
  alphabet.folding = readIgnore(ignore);
  return stagePair(a, b, alphabet);
}

const onlyIgnore = (options: unknown): unknown =>
  options === undefined ? undefined : readOptions(options, ['ignore']).ignore;

/**
 * The edit distance: the least cost of editing `a` into `b`.
 *
 * @example
 * levenshtein('kitten', 'sitting'); // 3
 * levenshtein('kitten', 'sitting', { max: 2 }); // Infinity
 * levenshtein('Cafe', 'acfé', { transpositions: true, ignore: ['case', 'accents'] }); // 1
 * levenshtein('kitt', 'kitchen', { mode: 'prefix' }); // 1
 */
export function levenshtein(a: Sequence, b: Sequence, options?: LevenshteinOptions): number {
  const max = options === undefined ? Infinity : maxAtUnitCosts(options);
  if (max >= 0) {
    const lengths = stageIgnoring(a, b, options?.ignore);
    if (lengths[0] + lengths[1] <= MAX_UNCHECKED_LENGTH) {
      const edits = options?.transpositions
        ? bindings.unitOsaDistance(lengths[0], lengths[1], max)
        : bindings.unitLevenshtein(lengths[0], lengths[1], max);
      return edits <= max ? edits : Infinity;
    }
  }
  return score('levenshtein', a, b, options);
}

/** The fewest insertions and deletions that turn `a` into `b`: their summed lengths, less twice `lcsLength`. */
export function indelDistance(a: Sequence, b: Sequence, options?: IgnoreOption): number {
  const [first, second] = stageIgnoring(a, b, onlyIgnore(options));
  return first + second <= MAX_UNCHECKED_LENGTH
    ? bindings.unitIndels(first, second)
    : score('indelDistance', a, b, options);
}

/** The length of a longest common subsequence. */
export function lcsLength(a: Sequence, b: Sequence, options?: IgnoreOption): number {
  const [first, second] = stageIgnoring(a, b, onlyIgnore(options));
  if (first + second > MAX_UNCHECKED_LENGTH) return score('lcsLength', a, b, options);
  return (first + second - bindings.unitIndels(first, second)) / 2;
}

/**
 * A longest common subsequence: a string if `a` is one, and otherwise an array. Its elements are those of `a`.
 *
 * @example
 * lcs('kitten', 'sitting'); // 'ittn'
 */
export function lcs(a: string, b: Sequence, options?: IgnoreOption): string;
export function lcs<T extends string | number>(a: ArrayLike<T>, b: Sequence, options?: IgnoreOption): T[];
export function lcs(a: Sequence, b: Sequence, options?: IgnoreOption): Sequence;
export function lcs(a: Sequence, b: Sequence, options?: IgnoreOption): Sequence {
  const indices = bindings.lcsIndices(...stageIgnoring(a, b, onlyIgnore(options)));
  const [elements, origins] = [elementsOf(a), new Origins(a, options)];
  const common: (string | number)[] = [];
  let next = 0;
  for (const index of indices) {
    for (next = Math.max(next, origins.at(index)); next < origins.end(index + 1); next++)
      common.push(elements[next] as string | number);
  }
  return typeof a === 'string' ? common.join('') : common;
}
