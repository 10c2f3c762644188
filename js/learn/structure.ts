// Learning without labels.
import { optional, readCount, readOptions } from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { inRows } from '../runtime/rows.js';
import { sizeOf, withMatrix, type Scores, type ScoresOptions } from './data.js';

/** The one whole-number option of a method, and the option `isSimilarity`. */
function readCountOption(value: unknown, key: string, fallback: number): [number, unknown] {
  const options = readOptions(value, [key, 'isSimilarity']);
  return [optional(readCount, options[key], key) ?? fallback, options.isSimilarity];
}

export interface Clustering {
  /** Each item's cluster, numbered from 0 in the order of their first items. */
  clusters: number[];
  /** Every merge up to one cluster, nearest first. A cluster is named by its first item. */
  merges: { first: number; second: number; distance: number }[];
}

/** Complete-linkage clustering into `clusters` groups, 2 by default. */
export function completeLinkage(data: Scores, options?: { clusters?: number } & ScoresOptions): Clustering {
  const size = sizeOf(data);
  const [count, isSimilarity] = readCountOption(options, 'clusters', Math.min(2, size));
  if (size > 0) bindings.checkClusters(count, size);
  const numbers = withMatrix(data, isSimilarity, (matrix) => matrix.cluster(count));
  const merges = inRows(numbers.subarray(size), 3).map(([first = 0, second = 0, distance = 0]) => ({
    first,
    second,
    distance,
  }));
  return { clusters: [...numbers.subarray(0, size)], merges };
}

/** A point for each item, in `dimensions` (2 by default), with distances as near to the data's as they allow. */
export function classicalMds(data: Scores, options?: { dimensions?: number } & ScoresOptions): number[][] {
  const [dimensions, isSimilarity] = readCountOption(options, 'dimensions', 2);
  start();
  bindings.checkDimensions(dimensions);
  return inRows(
    withMatrix(data, isSimilarity, (matrix) => matrix.mds(dimensions)),
    dimensions,
  );
}

/**
 * Outlier scores for each item. `gamma` is the mean distance to its `k` nearest neighbours (5 by default), and `zeta`
 * is that less the mean distance among those neighbours.
 */
export function outlierScores(
  data: Scores,
  options?: { k?: number } & ScoresOptions,
): Record<'gamma' | 'zeta', Float64Array> {
  const size = sizeOf(data);
  const [k, isSimilarity] = readCountOption(options, 'k', Math.min(5, size - 1));
  bindings.checkNeighbors(k, size);
  const numbers = withMatrix(data, isSimilarity, (matrix) => matrix.outliers(k));
  return { gamma: numbers.slice(0, size), zeta: numbers.slice(size) };
}
