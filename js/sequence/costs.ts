import { optional, readNumber, readOptions } from '../runtime/arguments.js';
import type { bindings } from '../runtime/core.js';
import type { Alphabet } from './alphabet.js';
import type { IgnoreOption } from './folding.js';
import { readTableOption, type Table } from './table.js';

/** What each edit costs, from 0 to 1e100. Keeping a symbol is free, unless a table says otherwise. */
export interface Costs {
  /** Adding a symbol of the second sequence. The default is 1. */
  insert?: number;
  /** Dropping a symbol of the first sequence. The default is 1. */
  delete?: number;
  /** Replacing a symbol by a different one. The default is 1. */
  substitute?: number;
  /** Paid once for each run of insertions or of deletions, on top of its symbols. The default is 0. */
  gapOpen?: number;
  /** Costs by symbol. */
  table?: Table;
}

export interface CostsOptions extends IgnoreOption {
  costs?: Costs;
}

/** The costs under which `lattice` and `sampleAlignments` show the distribution behind `sopSimilarity`. */
export const commonSubsequenceCosts: Readonly<Costs> = Object.freeze({
  insert: 0.5,
  delete: 0.5,
  substitute: 1,
});

const COSTS = ['insert', 'delete', 'substitute', 'gapOpen', 'table'];

/** @internal The caller reads any `others` itself. */
export function readCosts(value: unknown, alphabet: Alphabet, others?: string[]): bindings.CostsData {
  const costs = readOptions(value, others ? [...COSTS, ...others] : COSTS, 'costs');
  return {
    insert: optional(readNumber, costs.insert, 'costs.insert') ?? 1,
    delete: optional(readNumber, costs.delete, 'costs.delete') ?? 1,
    substitute: optional(readNumber, costs.substitute, 'costs.substitute') ?? 1,
    gapOpen: optional(readNumber, costs.gapOpen, 'costs.gapOpen') ?? 0,
    table: readTableOption(costs.table, 'costs.table', costs.substitute !== undefined, alphabet),
  };
}

/** @internal */
export const readCostsOptions = (value: unknown, alphabet: Alphabet): bindings.CostsData =>
  readCosts(alphabet.readOptions(value, ['costs']).costs, alphabet);
