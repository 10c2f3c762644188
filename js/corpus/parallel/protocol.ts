import type { Corpus } from '#wasm/sumpaths.js';

/** The first message to a worker: the compiled module, and a corpus's packed arguments. */
export interface Setup {
  module: WebAssembly.Module;
  corpus: [symbols: Uint32Array, lengths: Uint32Array, measure: object];
}

/** Each later message: some rows of the matrix, by the rank of their sequences' lengths. */
export type Task = [first: number, end: number];

export interface Block {
  /** The index of the sequence at each rank. */
  order: Uint32Array;
  /** If so, each row stops at the diagonal. */
  isSymmetric: boolean;
  rows: Float64Array;
}

export const computeBlock = (corpus: Corpus, task: Task): Block => ({
  order: corpus.order(),
  isSymmetric: corpus.isSymmetric(),
  rows: corpus.block(...task),
});
