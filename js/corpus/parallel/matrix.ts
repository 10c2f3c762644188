import { optional, readCount, readFunction, readOptions, readSignal } from '../../runtime/arguments.js';
import { bindings, compiled } from '../../runtime/core.js';
import { readMeasure, type Measure } from '../../measures/measure.js';
import { Alphabet, type Sequence } from '../../sequence/alphabet.js';
import { packSequences } from '../../sequence/pack.js';
import { computeBlock, type Block, type Setup, type Task } from './protocol.js';
import { cores, startThread, type Thread } from './threads.js';

export interface ParallelOptions {
  /**
   * By default one for each core, up to 8, or none for a small matrix. With none, or where workers cannot start,
   * the blocks are computed on this thread, with a pause after each.
   */
  workers?: number;
  /** Called after each block, with the fraction that is done. */
  onProgress?: (done: number) => unknown;
  /** Aborting stops the workers, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

const MAX_WORKERS = 64;
const DEFAULT_MAX_WORKERS = 8;
/** With fewer symbols than this, starting a worker takes longer than the whole matrix. */
const MIN_PARALLEL_SYMBOLS = 8000;
const BLOCKS = 96;

/** The longest rows come first, so that the last blocks are short and the threads finish together. */
function planBlocks(size: number): Task[] {
  const rows = Math.max(Math.ceil(size / BLOCKS), Math.min(size, 8));
  return Array.from({ length: size && Math.ceil(size / rows) }, (_, block) => [
    block * rows,
    Math.min(size, (block + 1) * rows),
  ]);
}

function place(matrix: Float64Array, [first, end]: Task, { order, isSymmetric, rows }: Block): void {
  const size = order.length;
  for (let [rank, next] = [first, 0]; rank < end; rank++) {
    const i = order[rank] as number;
    for (const j of order.subarray(0, isSymmetric ? rank + 1 : size)) {
      const score = (matrix[i * size + j] = rows[next++] as number);
      if (isSymmetric) matrix[j * size + i] = score;
    }
  }
}

/**
 * `new Corpus(sequences, measure).matrix()`, in blocks across Web Workers or Node's worker threads. It needs no
 * cross-origin isolation. More than 10,000 sequences are refused at once.
 */
export async function parallelMatrix(
  sequences: readonly Sequence[],
  measure: Measure = { kind: 'sopDistance' },
  options?: ParallelOptions,
): Promise<Float64Array> {
  const given = readOptions(options, ['workers', 'onProgress', 'signal']);
  const [onProgress, signal] = [
    optional(readFunction, given.onProgress, 'onProgress'),
    optional(readSignal, given.signal, 'signal'),
  ];
  const wanted = optional((count, name) => readCount(count, name, 0), given.workers, 'workers');
  const alphabet = new Alphabet();
  const checkedMeasure = readMeasure(measure, alphabet);
  const [symbols, lengths] = packSequences(sequences, alphabet);
  bindings.checkMatrixSize(lengths.length, 1);
  // An empty corpus checks the measure's ranges, before the matrix is allocated or a worker started.
  new bindings.Corpus(new Uint32Array(), new Uint32Array(), checkedMeasure).free();
  signal?.throwIfAborted();

  const setup: Setup = { module: compiled(), corpus: [symbols, lengths, checkedMeasure] };
  const [matrix, tasks] = [new Float64Array(lengths.length ** 2), planBlocks(lengths.length)];
  const byDefault =
    symbols.length < MIN_PARALLEL_SYMBOLS || cores() < 2 ? 0 : Math.min(cores(), DEFAULT_MAX_WORKERS);
  const threads = Array.from({ length: Math.min(wanted ?? byDefault, MAX_WORKERS, tasks.length) }, () =>
    startThread(setup),
  );
  const stop = () => threads.forEach((thread) => thread?.stop());
  let local: bindings.Corpus | undefined;
  let rowsDone = 0;
  let isOver = false;

  async function work(thread?: Thread): Promise<void> {
    for (let task; (task = tasks.pop());) {
      let block = await (thread
        ? thread.run(task)
        : new Promise<null>((resolve) => setTimeout(resolve, 0, null)));
      signal?.throwIfAborted();
      if (isOver) return;
      if (block === null)
        [thread, block] = [undefined, computeBlock((local ??= new bindings.Corpus(...setup.corpus)), task)];
      place(matrix, task, block);
      rowsDone += task[1] - task[0];
      onProgress?.(rowsDone / lengths.length);
    }
  }

  signal?.addEventListener('abort', stop);
  try {
    await Promise.all((threads.length > 0 ? threads : [undefined]).map(work));
    return matrix;
  } finally {
    // Tells the other threads' loops that one has failed.
    isOver = true;
    stop();
    signal?.removeEventListener('abort', stop);
    local?.free();
  }
}
