import { optional, readNumber, readOptions } from '../arguments.js';

/** What each edit costs, from 0 to 1e100. Keeping a symbol is free. */
export interface Costs {
  /** Adding a symbol of the second sequence. The default is 1. */
  insert?: number;
  /** Dropping a symbol of the first sequence. The default is 1. */
  delete?: number;
  /** Replacing a symbol by a different one. The default is 1. */
  substitute?: number;
}

export function readCosts(value: unknown): Required<Costs> {
  const costs = readOptions(value, ['insert', 'delete', 'substitute'], 'costs');
  return {
    insert: optional(readNumber, costs.insert, 'costs.insert') ?? 1,
    delete: optional(readNumber, costs.delete, 'costs.delete') ?? 1,
    substitute: optional(readNumber, costs.substitute, 'costs.substitute') ?? 1,
  };
}
