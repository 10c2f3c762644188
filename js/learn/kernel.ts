/// <reference lib="esnext.disposable" preserve="true" />
import { readOptions } from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import type { Sequence } from '../sequence/alphabet.js';
import {
  itemReader,
  readPreparation,
  withMatrix,
  type Preparation,
  type Scores,
  type ScoresOptions,
} from './data.js';

/**
 * Scores as inner products: converted from distances, centred (by default) and normalised, for new items too.
 *
 * @example
 * const kernel = new Kernel(new Corpus(['abc', 'abd', 'xyz'], { kind: 'levenshtein' }), { normalize: true });
 * kernel.transform('abe'); // its three cosines
 */
export class Kernel {
  /** The fitted items' inner products, row by row. */
  readonly matrix: Float64Array;
  private readonly handle: Handle<bindings.Kernel>;
  private readonly read: ReturnType<typeof itemReader>;

  constructor(data: Scores, options?: Preparation & ScoresOptions) {
    const {
      center = true,
      normalize,
      isSimilarity,
    } = readOptions(options, ['center', 'normalize', 'isSimilarity']);
    const preparation = readPreparation({ center, normalize });
    this.handle = new Handle(
      'Kernel',
      withMatrix(data, isSimilarity, (matrix) => new bindings.Kernel(matrix, preparation)),
    );
    this.matrix = this.handle.get().take();
    this.read = itemReader(data, normalize === true);
  }

  /**
   * A new item's inner products with the fitted ones. With a corpus the item is a sequence. With a matrix it is
   * its row of scores, and `normalize` needs its `own` score with itself too.
   */
  transform(item: Sequence, own?: number): Float64Array {
    return this.handle.get().transform(...this.read(item, own));
  }

  /** Releases the kernel's memory now, rather than when it is garbage collected. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
