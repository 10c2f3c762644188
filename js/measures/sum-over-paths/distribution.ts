import { unpackCosted, type CostedAlignment } from '../align/align.js';
import { unpackAlignment, type Pair } from '../align/pairs.js';
import {
  describe,
  optional,
  readCount,
  readFunction,
  readNumber,
  readOptions,
  readSeed,
} from '../../runtime/arguments.js';
import { bindings } from '../../runtime/core.js';
import { inRows } from '../../runtime/rows.js';
import type { Lattice } from '../../lattice/lattice.js';
import type { Sequence } from '../../sequence/alphabet.js';
import { readCostsOptions, type CostsOptions } from '../../sequence/costs.js';
import { originsOf, requireSameIndices } from '../../sequence/origins.js';
import { stageWith } from '../../sequence/stage.js';
import { readSopOptions, type SopOptions } from './options.js';

/**
 * The probability that an alignment of `a` and `b` passes through each node and link. At most 2²⁴ nodes. With
 * `ignore`, a character that folds to none or to several, such as "ß", is a `RangeError`.
 */
export function lattice(a: Sequence, b: Sequence, options?: SopOptions): Lattice {
  const staged = stageWith(a, b, options, readSopOptions);
  requireSameIndices(a, b, options);
  return bindings.lattice(...staged) as Lattice;
}

/** A link's direction. A diagonal link is a `substitute` whether or not its symbols are equal. */
export type Move = 'delete' | 'insert' | 'substitute';

/**
 * The expected total, along an alignment, of any quantity on the links. `quantity` is called for each link
 * that an alignment can take, with the node that it leaves: the link deletes `a[i]`, inserts `b[j]`, or pairs them.
 *
 * @example
 * expectation('kitten', 'sitting', (move) => (move === 'insert' ? 1 : 0)); // the expected insertions
 */
export function expectation(
  a: Sequence,
  b: Sequence,
  quantity: (move: Move, i: number, j: number) => number,
  options?: SopOptions,
): number {
  readFunction(quantity, 'quantity');
  const staged = stageWith(a, b, options, readSopOptions);
  const [rows, columns] = originsOf(a, b, options);
  return bindings.expectation(...staged, (move: bindings.Move, row: number, column: number) => {
    const [i, j] = [rows.at(row), columns.at(column)];
    const value = quantity(move, i, j);
    if (Number.isFinite(value)) return value;
    throw new TypeError(
      `quantity must return a finite number, not ${describe(value)} for ${move} at (${i}, ${j})`,
    );
  });
}

/** A derivative in each cost, laid out like `Costs`. */
export interface Gradient {
  insert: number;
  delete: number;
  substitute: number;
  gapOpen: number;
  /** Given if the costs have a table, with the parts that it has. */
  table?: { values: number[][]; insert?: number[]; delete?: number[] };
}

type PackedGradient = Omit<Gradient, 'table'> & Record<'values' | 'insertions' | 'deletions', Float64Array>;

/** The gradient of log Z in the costs: for each, -θ times the expected number of times that it is paid. */
export function logPartitionGradient(a: Sequence, b: Sequence, options?: SopOptions): Gradient {
  const [first, second, data] = stageWith(a, b, options, readSopOptions);
  const { values, insertions, deletions, ...plain } = bindings.logPartitionGradient(
    first,
    second,
    data,
  ) as PackedGradient;
  const { table } = data.costs;
  if (table === undefined) return plain;
  const rows = inRows(values, table.symbols.length || 1);
  const gaps = {
    ...(table.insert && { insert: [...insertions] }),
    ...(table.delete && { delete: [...deletions] }),
  };
  return { ...plain, table: { values: rows, ...gaps } };
}

export interface SampleOptions extends SopOptions {
  /** The default is 1. */
  count?: number;
  /** A whole number from 0. The same seed gives the same alignments, and the default is 0. */
  seed?: number;
}

/** Independent alignments, each drawn with its probability. */
export function sampleAlignments(a: Sequence, b: Sequence, options?: SampleOptions): CostedAlignment[] {
  const { count, seed, ...rest } = readOptions(options, ['theta', 'costs', 'count', 'seed', 'ignore']);
  const wanted = [
    optional((value, name) => readCount(value, name, 0), count, 'count') ?? 1,
    readSeed(seed),
  ] as const;
  const samples = bindings.sampleAlignments(...stageWith(a, b, rest, readSopOptions), ...wanted);
  const origins = originsOf(a, b, options);
  return samples.map((packed) => unpackCosted(packed, origins));
}

/**
 * The alignment of highest expected accuracy. `expectedCorrect` is the expected number of its pairs of symbols
 * that an alignment drawn at random has too.
 */
export function mostAccurateAlignment(
  a: Sequence,
  b: Sequence,
  options?: SopOptions,
): { expectedCorrect: number; pairs: Pair[] } {
  const [expectedCorrect, pairs] = unpackAlignment(
    bindings.mostAccurateAlignment(...stageWith(a, b, options, readSopOptions)),
    originsOf(a, b, options),
  );
  return { expectedCorrect, pairs };
}

/**
 * The θ at which the distribution over alignments has `entropy`, in nats. A value that no θ gives is a
 * `RangeError` that states the range.
 */
export function thetaForEntropy(a: Sequence, b: Sequence, entropy: number, options?: CostsOptions): number {
  const [first, second, costs] = stageWith(a, b, options, readCostsOptions);
  return bindings.thetaForEntropy(first, second, readNumber(entropy, 'entropy'), costs);
}
