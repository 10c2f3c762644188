import { optional, readArray, readNumber, readNumbers, readOptions } from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { lengthOf, type Alphabet, type Sequence } from './alphabet.js';

/**
 * Costs or scores by symbol, for up to 1,024 symbols. A symbol outside the table is an error, unless
 * `substitute` (or `mismatch`) is given too: such symbols then take the plain values.
 */
export interface Table {
  symbols: Sequence;
  /** `values[i][j]` is for replacing `symbols[i]` by `symbols[j]`, so the diagonal is for keeping a symbol. */
  values: readonly ArrayLike<number>[];
  /** For inserting each symbol. Without it, all take the plain value. */
  insert?: ArrayLike<number>;
  /** For deleting each symbol. Without it, all take the plain value. */
  delete?: ArrayLike<number>;
}

/** @internal */
export function readTableOption(
  value: unknown,
  name: string,
  isPartial: boolean,
  alphabet: Alphabet,
): bindings.TableData | undefined {
  if (value === undefined) return undefined;
  const table = readOptions(value, ['symbols', 'values', 'insert', 'delete'], name);
  const rows = readArray(table.values, `${name}.values`);
  start();
  bindings.checkTableSize(lengthOf(table.symbols, `${name}.symbols`) / 2);
  const symbols = alphabet.encode(table.symbols as Sequence, `${name}.symbols`);
  const size = symbols.length;
  bindings.checkTableSize(size);
  if (!isPartial) alphabet.refuseOthers(symbols);
  if (rows.length !== size) {
    throw new RangeError(
      `${name}.values must have a row for each of the ${size} symbols, not ${rows.length}`,
    );
  }
  const values = new Float64Array(size * size);
  for (const [index, row] of rows.entries())
    values.set(readNumbers(row, `${name}.values[${index}]`, size), index * size);
  const bySymbol = (gap: 'insert' | 'delete') =>
    optional((list, place) => readNumbers(list, place, size), table[gap], `${name}.${gap}`);
  return { symbols, values, insert: bySymbol('insert'), delete: bySymbol('delete'), isPartial };
}

/**
 * Costs for chain codes: replacing a direction costs 1 for each right angle between the two. The table knows
 * each direction both as a number and as a digit (`0` to `9`, then `a` to `f`).
 *
 * @example
 * sopDistance(chainCode(first), chainCode(second), { costs: { table: angleTable(8) } });
 */
export function angleTable(directions: 4 | 8 | 16 = 8): Table {
  start();
  const costs = [...bindings.angleCosts(readNumber(directions, 'directions'))];
  const numbers = Array.from({ length: directions }, (_, direction) => direction);
  const rows = numbers.map((from) => costs.slice(from * directions, (from + 1) * directions));
  return {
    symbols: [...numbers, ...numbers.map((direction) => direction.toString(16))],
    values: [...rows, ...rows].map((row) => [...row, ...row]),
  };
}
