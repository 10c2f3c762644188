// At θ = ∞ only the best alignments count. Where several cost the same, the heatmap still shows a band.
import type { Lattice, Pair } from 'sumpaths';

/** How many best paths tie, in words, or nothing if θ is finite or one path is best. */
export function tiesAt(theta: number, { entropy }: Pick<Lattice, 'entropy'>): string {
  // Tied paths are equally likely, so the entropy is the logarithm of their number.
  const count = Math.round(Math.exp(entropy));
  if (theta < Infinity || count < 2) return '';
  const inWords = count < 1e6 ? count.toLocaleString('en') : `about 10^${Math.round(entropy / Math.LN10)}`;
  return `${inWords} paths tie for best`;
}

/** The alignment that takes the likeliest link from each node. At θ = ∞ it is one of the best. */
export function likeliestPath({ rows, columns, links }: Lattice): Pair[] {
  const pairs: Pair[] = [];
  for (let [i, j] = [0, 0]; i < rows - 1 || j < columns - 1;) {
    const chance = (move: keyof typeof links) => links[move][i * columns + j] ?? 0;
    const best = Math.max(chance('substitute'), chance('delete'), chance('insert'));
    if (chance('substitute') === best) pairs.push([i++, j++]);
    else pairs.push(chance('delete') === best ? [i++, null] : [null, j++]);
  }
  return pairs;
}
