/**
 * The distribution over all alignments of `a` (down the side) and `b` (along the top). Node `(i, j)` pairs
 * the first `i` symbols of `a` with the first `j` of `b`, and is at index `i * columns + j`.
 */
export interface Lattice {
  /** The length of `a`, plus 1. */
  rows: number;
  /** The length of `b`, plus 1. */
  columns: number;
  /** The probability that an alignment passes through each node. */
  nodes: Float64Array;
  /** The probability of each link, at the index of the node that it leaves. */
  links: {
    /** Down: `a[i]` is deleted. */
    delete: Float64Array;
    /** Across: `b[j]` is inserted. */
    insert: Float64Array;
    /** Diagonal: `a[i]` is kept as, or replaced by, `b[j]`. */
    substitute: Float64Array;
  };
  /** The expected cost: the sum-over-paths distance. */
  expected: number;
  /** log Z, where Z sums `exp(-θ cost)` over all alignments. At θ = Infinity it is -Infinity unless one is free. */
  logPartition: number;
  /** The entropy of the distribution, in nats. */
  entropy: number;
}
