import { optional, readBoolean, readChoiceOrFirst, readNumber } from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { readCosts, type Costs } from '../../sequence/costs.js';
import type { IgnoreOption } from '../../sequence/folding.js';

const METHODS = ['exact', 'maes', 'lower', 'upper', 'weighted'] as const;

export interface CyclicOptions extends IgnoreOption {
  /**
   * `exact` (the default) takes O(nm log m) time, by the fastest algorithm. `maes` gives the same by Maes's algorithm,
   * for every pair of a corpus. The others take O(nm): `lower` is the BBA bound, `upper` the EBBA bound, and
   * `weighted` is WeBBA, `alpha × lower + (1 - alpha) × upper`.
   */
  method?: (typeof METHODS)[number];
  /** For `weighted`: from 0 to 1, as `fitCyclicWeight` gives it. The default is 1/3. */
  alpha?: number;
  /**
   * With `gapOpen`, a gap that spans the start is opened once. Maes's algorithm does not hold then, so `exact` and
   * `maes` both search by branch and bound, in O(nm²) time at worst.
   */
  costs?: Costs;
  /** Divide by the summed lengths. */
  normalize?: boolean;
}

/** @internal */
export function readCyclicOptions(value: unknown, alphabet: Alphabet): bindings.CyclicData {
  const { method, alpha, costs, normalize } = alphabet.readOptions(value, [
    'method',
    'alpha',
    'costs',
    'normalize',
  ]);
  const weight = optional(readNumber, alpha, 'alpha');
  // Checked here too, since the other methods do not pass it to Rust.
  if (weight !== undefined && !(weight >= 0 && weight <= 1))
    throw new RangeError('alpha must be from 0 to 1');
  return {
    method: readChoiceOrFirst(method, 'method', METHODS),
    alpha: weight,
    costs: readCosts(costs, alphabet),
    normalize: optional(readBoolean, normalize, 'normalize') ?? false,
  };
}
