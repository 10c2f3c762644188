// The ten measures that García-Díez and others compare, each with all the variants that validation may choose from.
import { parallelMatrix, type Measure, type Sequence } from 'sumpaths';
import { cosines } from '../../tests/support/cosines.js';

export interface Variant {
  /** Such as "log, length 5". */
  name: string;
  matrix: Float64Array;
}

export const THETAS = [0.1, 0.5, 1, 2, 3, 4];

/** A measure with `scale: 'log'` is tried as a cosine too. */
export const COMPARED_MEASURES: Record<string, Measure[]> = {
  'SoP distance': THETAS.map((theta) => ({ kind: 'sopDistance', theta })),
  Levenshtein: [{ kind: 'levenshtein' }],
  stochastic: [0.05, 0.15, 0.25].map((errorProbability) => ({
    kind: 'stochasticDistance',
    errorProbability,
  })),
  'SoP subsequence': THETAS.map((theta) => ({ kind: 'sopSimilarity', theta })),
  LCS: [{ kind: 'lcsLength' }],
  'all subsequences': [{ kind: 'allSubsequencesKernel', scale: 'log' }],
  'fixed length': [5, 10].map((length) => ({ kind: 'fixedLengthKernel', scale: 'log', length })),
  'p-spectrum': [2, 3, 5, 10].map((length) => ({ kind: 'spectrumKernel', scale: 'log', length })),
  'k-best alignments': [{ kind: 'localAlignmentsScore', count: 3 }],
  'gap-weighted': [0.2, 0.5, 0.8].map((decay) => ({ kind: 'gapWeightedKernel', scale: 'log', decay })),
};

export async function variantsOf(sequences: Sequence[], measures: Measure[]): Promise<Variant[]> {
  const variants = [];
  for (const measure of measures) {
    const matrix = await parallelMatrix(sequences, measure);
    const parameters = Object.entries(measure)
      .filter(([key]) => key !== 'kind' && key !== 'scale')
      .map(([key, value]) => `${key} ${JSON.stringify(value)}`);
    const variant = (matrix: Float64Array, ...scale: string[]) => ({
      name: [...scale, ...parameters].join(', '),
      matrix,
    });
    variants.push(
      ...('scale' in measure
        ? [variant(cosines(matrix), 'cosine'), variant(matrix, 'log')]
        : [variant(matrix)]),
    );
  }
  return variants;
}
