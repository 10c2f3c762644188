import {
  optional,
  readBoolean,
  readChoiceOrFirst,
  readCount,
  readNumber,
  type Fields,
} from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { readCosts, type Costs } from '../../sequence/costs.js';
import type { IgnoreOption } from '../../sequence/folding.js';
import { readTableOption, type Table } from '../../sequence/table.js';

export interface LevenshteinOptions extends IgnoreOption {
  costs?: Costs & {
    /** Swapping two neighbours, with `transpositions`. The default is 1. */
    transpose?: number;
  };
  /** A distance above this comes back as Infinity, and much sooner. */
  max?: number;
  /** Swapping two neighbours is one edit, after which neither is edited again: the optimal string alignment. */
  transpositions?: boolean;
  /** What the first sequence is compared with: all of the second (the default), its nearest beginning, or its nearest part. */
  mode?: (typeof PARTS)[number];
}

const PARTS = ['whole', 'prefix', 'substring'] as const;

/** @internal */
export const readLevenshteinOptions = (value: unknown, alphabet: Alphabet): bindings.LevenshteinData =>
  readEdits(alphabet.readOptions(value, [...EDIT_OPTIONS, 'mode']), alphabet, Infinity);

export const EDIT_OPTIONS = ['costs', 'max', 'transpositions'];

/** @internal `max` is the default for that option. */
export function readEdits(options: Fields, alphabet: Alphabet, max: number): bindings.LevenshteinData {
  const mode = readChoiceOrFirst(options.mode, 'mode', PARTS);
  const costs = readCosts(options.costs, alphabet, ['transpose']);
  const transpose = optional(readNumber, (options.costs as Fields | undefined)?.transpose, 'costs.transpose');
  const transpositions = optional(readBoolean, options.transpositions, 'transpositions');
  if (transpose !== undefined && !transpositions)
    throw new TypeError('costs.transpose needs transpositions: true');
  return {
    costs,
    max: optional(readNumber, options.max, 'max') ?? max,
    part: mode === 'whole' ? undefined : mode,
    transpose: transpositions ? (transpose ?? 1) : undefined,
  };
}

const MODES = ['global', 'semi-global', 'overlap', 'local'] as const;

export interface ScoringOptions extends IgnoreOption {
  /** The score of two equal symbols. The default is 1. */
  match?: number;
  /** The score of two different symbols. The default is -1, or 0 for `sopSimilarity`. */
  mismatch?: number;
  /** The score of each symbol against a gap: 0 or below. The default is -1, or 0 for `sopSimilarity`. */
  gap?: number;
  /** Scored once for each gap, so that one of `k` symbols scores `gapOpen + k × gap`: 0 (the default) or below. */
  gapOpen?: number;
  /** Scores by symbol, such as BLOSUM62 from `readTable`. */
  table?: Table;
}

export const SCORES = ['match', 'mismatch', 'gap', 'gapOpen', 'table'];

/** @internal `penalty` is the default for a mismatch and for a gap. */
export function readScores(options: Fields, alphabet: Alphabet, penalty: number): bindings.ScoresData {
  return {
    match: optional(readNumber, options.match, 'match') ?? 1,
    mismatch: optional(readNumber, options.mismatch, 'mismatch') ?? penalty,
    gap: optional(readNumber, options.gap, 'gap') ?? penalty,
    gapOpen: optional(readNumber, options.gapOpen, 'gapOpen') ?? 0,
    table: readTableOption(options.table, 'table', options.mismatch !== undefined, alphabet),
  };
}

export interface AlignOptions extends ScoringOptions {
  /**
   * - `global`, the default: all of `a` against all of `b`.
   * - `semi-global`: all of `a` against a part of `b`.
   * - `overlap`: the start of either one, and the end of either one, may be left out.
   * - `local`: a part of `a` against a part of `b`.
   */
  mode?: (typeof MODES)[number];
}

/** @internal */
export function readAlignOptions(value: unknown, alphabet: Alphabet): bindings.AlignData {
  const options = alphabet.readOptions(value, [...SCORES, 'mode']);
  return { scores: readScores(options, alphabet, -1), mode: readChoiceOrFirst(options.mode, 'mode', MODES) };
}

export interface LocalOptions extends ScoringOptions {
  /** The most alignments, up to 100. The default is 3. */
  count?: number;
}

/** @internal */
export function readLocalOptions(value: unknown, alphabet: Alphabet): bindings.LocalData {
  const options = alphabet.readOptions(value, [...SCORES, 'count']);
  return [readScores(options, alphabet, -1), optional(readCount, options.count, 'count') ?? 3];
}
