// The method of García-Díez and others (2011) with unit costs: both passes in the log domain, and then a sum
// over the links. It is the baseline for speed, so it uses typed arrays and allocates nothing in its loops.

function logSumExp(a: number, b: number, c: number): number {
  const largest = Math.max(a, b, c);
  return largest + Math.log(Math.exp(a - largest) + Math.exp(b - largest) + Math.exp(c - largest));
}

/** The expected cost. Given `nodes`, also fills it with the node probabilities. */
export function logDomainSop(a: string, b: string, theta: number, nodes?: Float64Array): number {
  const columns = b.length + 1;
  const last = a.length * columns + b.length;
  const [forward, backward] = [new Float64Array(last + 1), new Float64Array(last + 1)];
  const cost = (i: number, j: number) => (a.charCodeAt(i) === b.charCodeAt(j) ? 0 : 1);

  for (let i = 0; i <= a.length; i++) {
    for (let j = i === 0 ? 1 : 0, node = i * columns + j; j <= b.length; j++, node++) {
      forward[node] = logSumExp(
        i > 0 ? (forward[node - columns] as number) - theta : -Infinity,
        j > 0 ? (forward[node - 1] as number) - theta : -Infinity,
        i > 0 && j > 0 ? (forward[node - columns - 1] as number) - theta * cost(i - 1, j - 1) : -Infinity,
      );
    }
  }

  const logPartition = forward[last] as number;
  let expected = 0;
  for (let i = a.length; i >= 0; i--) {
    for (let j = i === a.length ? b.length - 1 : b.length, node = i * columns + j; j >= 0; j--, node--) {
      const down = i < a.length ? (backward[node + columns] as number) - theta : -Infinity;
      const across = j < b.length ? (backward[node + 1] as number) - theta : -Infinity;
      const isInner = i < a.length && j < b.length;
      const diagonal = isInner ? (backward[node + columns + 1] as number) - theta * cost(i, j) : -Infinity;
      backward[node] = logSumExp(down, across, diagonal);

      const before = (forward[node] as number) - logPartition;
      expected += Math.exp(before + down) + Math.exp(before + across);
      if (isInner && cost(i, j) > 0) expected += Math.exp(before + diagonal);
      if (nodes) nodes[node] = Math.exp(before + (backward[node] as number));
    }
  }
  if (nodes) nodes[last] = 1;
  return expected;
}
