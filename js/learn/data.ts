// What every method here learns from: a corpus, or any square matrix.
import {
  isArray,
  optional,
  readArray,
  readBoolean,
  readNumber,
  readNumbers,
  wrongType,
  type Fields,
} from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { Corpus } from '../corpus/corpus.js';
import type { Sequence } from '../sequence/alphabet.js';

/** A corpus, or the scores between every two items: as rows, or row after row in one array. */
export type Scores = Corpus | ArrayLike<number> | readonly ArrayLike<number>[];

export interface ScoresOptions {
  /** Whether higher scores in a matrix mean more alike. The default is false, and a corpus knows its own. */
  isSimilarity?: boolean;
}

export interface Preparation {
  /** Move the items' mean to the origin. A distance Δ first becomes the similarity -Δ/2. */
  center?: boolean;
  /** Then scale each item to length 1. Distances are always centred first. */
  normalize?: boolean;
}

export const readPreparation = ({ center, normalize }: Fields | Preparation): Required<Preparation> => ({
  center: optional(readBoolean, center, 'center') ?? false,
  normalize: optional(readBoolean, normalize, 'normalize') ?? false,
});

export const readFloats = (value: unknown, name: string, length?: number): Float64Array =>
  value instanceof Float64Array && value.length === (length ?? value.length)
    ? value
    : Float64Array.from(readNumbers(value, name, length));

export const readIsSimilarity = (data: unknown, isSimilarity: unknown): boolean =>
  data instanceof Corpus ? data.isSimilarity : (optional(readBoolean, isSimilarity, 'isSimilarity') ?? false);

/** The number of items, once their matrix is known to be within the limit. */
export function sizeOf(data: unknown): number {
  if (data instanceof Corpus) return data.size;
  if (!isArray(data) && !ArrayBuffer.isView(data)) throw wrongType('data', 'a Corpus or a matrix', data);
  const list = data as ArrayLike<unknown>;
  const size = typeof list[0] === 'object' ? list.length : Math.floor(Math.sqrt(list.length));
  start();
  bindings.checkMatrixSize(size, 1);
  return size;
}

function valuesOf(data: unknown): Float64Array {
  const size = sizeOf(data);
  if (data instanceof Corpus) return data.matrix();
  if (!isArray(data) || typeof data[0] !== 'object') return readFloats(data, 'matrix');
  const values = new Float64Array(size * size);
  for (const [index, row] of data.entries())
    values.set(readFloats(row, `matrix[${index}]`, size), index * size);
  return values;
}

/** @internal */
export const toMatrix = (data: unknown, isSimilarity: unknown): bindings.Matrix =>
  new bindings.Matrix(valuesOf(data), readIsSimilarity(data, isSimilarity));

/** @internal */
export function withMatrix<T>(data: unknown, isSimilarity: unknown, work: (matrix: bindings.Matrix) => T): T {
  const matrix = toMatrix(data, isSimilarity);
  try {
    return work(matrix);
  } finally {
    matrix.free();
  }
}

/** A function that gives a new item's scores against the fitted items, and its score against itself. */
export function itemReader(
  data: unknown,
  needsOwn: boolean,
): (item: Sequence, own?: number) => [Float64Array, number] {
  const corpus = data instanceof Corpus ? data : undefined;
  return (item, own) =>
    corpus
      ? [corpus.scores(item), needsOwn ? corpus.selfScore(item) : 0]
      : [
          readFloats(item, 'scores'),
          needsOwn ? readNumber(own, "With normalize, the item's score with itself") : 0,
        ];
}

export type Label = string | number | boolean;

/** Each item's class, and the label of each class in order of first appearance. */
export function readLabels<L extends Label>(labels: ArrayLike<L>, items: number): [Uint32Array, L[]] {
  const list = ArrayBuffer.isView(labels) ? labels : readArray(labels, 'labels');
  if (list.length !== items)
    throw new RangeError(`labels must be one for each of the ${items} items, not ${list.length}`);
  const classes = new Map<L, number>();
  const numbered = Uint32Array.from(labels, (label, index) => {
    if (!['string', 'number', 'boolean'].includes(typeof label) || Number.isNaN(label))
      throw wrongType(`labels[${index}]`, 'a string, number or boolean', label);
    if (!classes.has(label)) classes.set(label, classes.size);
    return classes.get(label) as number;
  });
  return [numbered, [...classes.keys()]];
}
