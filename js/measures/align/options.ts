import { optional, readChoiceOrFirst, readCount, readNumber, readOptions } from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { readCosts, type Costs } from '../../sequence/costs.js';
import { readTableOption, type Table } from '../../sequence/table.js';

export interface LevenshteinOptions {
  costs?: Costs;
  /** A distance above this comes back as Infinity, and much sooner. */
  max?: number;
}

/** @internal */
export function readLevenshteinOptions(value: unknown, alphabet: Alphabet) {
  const { costs, max } = readOptions(value, ['costs', 'max']);
  return { costs: readCosts(costs, alphabet), max: optional(readNumber, max, 'max') ?? Infinity };
}

const MODES = ['global', 'semi-global', 'overlap', 'local'] as const;

export interface AlignOptions {
  /** The score of two equal symbols. The default is 1. */
  match?: number;
  /** The score of two different symbols. The default is -1. */
  mismatch?: number;
  /** The score of each symbol against a gap: 0 or below. The default is -1. */
  gap?: number;
  /** Scored once for each gap, so that one of `k` symbols scores `gapOpen + k × gap`: 0 (the default) or below. */
  gapOpen?: number;
  /** Scores by symbol, such as BLOSUM62 from `readTable`. */
  table?: Table;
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
  const options = readOptions(value, ['match', 'mismatch', 'gap', 'gapOpen', 'table', 'mode']);
  return {
    match: optional(readNumber, options.match, 'match') ?? 1,
    mismatch: optional(readNumber, options.mismatch, 'mismatch') ?? -1,
    gap: optional(readNumber, options.gap, 'gap') ?? -1,
    gapOpen: optional(readNumber, options.gapOpen, 'gapOpen') ?? 0,
    table: readTableOption(options.table, 'table', options.mismatch !== undefined, alphabet),
    mode: readChoiceOrFirst(options.mode, 'mode', MODES),
  };
}

export interface LocalOptions extends Omit<AlignOptions, 'mode'> {
  /** The most alignments, up to 100. The default is 3. */
  count?: number;
}

/** @internal */
export function readLocalOptions(value: unknown, alphabet: Alphabet): bindings.LocalData {
  const { count, ...scores } = readOptions(value, ['match', 'mismatch', 'gap', 'gapOpen', 'table', 'count']);
  return [readAlignOptions(scores, alphabet), optional(readCount, count, 'count') ?? 3];
}
