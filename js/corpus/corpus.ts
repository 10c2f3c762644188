/// <reference lib="esnext.disposable" preserve="true" />
import { readCount, readNumber, readOptions } from '../runtime/arguments.js';
import type { bindings } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import { newCorpus, readMeasure, type Measure } from '../measures/measure.js';
import { Alphabet, type Sequence } from '../sequence/alphabet.js';
import { packSequences } from '../sequence/pack.js';
import { stageQuery } from '../sequence/stage.js';

export interface Neighbor {
  /** The sequence's place in the corpus. */
  index: number;
  score: number;
}

export interface NearPair {
  /** The two sequences' places in the corpus, with `a` below `b`. */
  a: number;
  b: number;
  score: number;
}

/**
 * Sequences that are prepared once, and then compared with many queries or with each other. This is several
 * times faster than pair calls, and right to 1e-4, relative.
 *
 * @example
 * const corpus = new Corpus(['kitten', 'sitting', 'banana'], { kind: 'levenshtein', transpositions: true });
 * corpus.nearest('sititng', 1); // [{ index: 1, score: 1 }]
 */
export class Corpus {
  /** The number of sequences. */
  readonly size: number;
  /** Whether a higher score means more alike. Otherwise a lower one does. */
  readonly isSimilarity: boolean;
  private readonly alphabet = new Alphabet();
  private readonly handle: Handle<bindings.Corpus>;

  /** @param measure To search words, give `levenshtein`: the default, `sopDistance`, favours short entries. */
  constructor(sequences: readonly Sequence[], measure: Measure = { kind: 'sopDistance' }) {
    const checkedMeasure = readMeasure(measure, this.alphabet);
    const [symbols, lengths] = packSequences(sequences, this.alphabet);
    this.size = lengths.length;
    this.handle = new Handle('Corpus', newCorpus(symbols, lengths, checkedMeasure));
    this.isSimilarity = this.handle.get().isSimilarity();
  }

  /** The measure from `query` to each sequence. */
  scores(query: Sequence): Float64Array {
    return this.handle.get().scores(stageQuery(query, this.alphabet));
  }

  /** The measure from `query` to itself. */
  selfScore(query: Sequence): number {
    return this.handle.get().selfScore(stageQuery(query, this.alphabet));
  }

  /**
   * The `k` sequences most like `query`, best first. Ties go to the lower index. Those at an infinite distance,
   * such as beyond the measure's `max`, are left out.
   */
  nearest(query: Sequence, k = 1): Neighbor[] {
    const count = readCount(k, 'k', 0);
    return this.handle.get().nearest(stageQuery(query, this.alphabet), count);
  }

  /** The measure from sequence `i` to sequence `j`, at `i * size + j`. At most 10,000 sequences. */
  matrix(): Float64Array {
    return this.handle.get().matrix();
  }

  /**
   * Every pair within `max` of each other, in order of `a` and then `b`. The measure must be a distance. `levenshtein`
   * and `indelDistance` use an index, and any other scores every pair of at most 10,000 sequences.
   *
   * @example
   * new Corpus(['Jon', 'Ann', 'John'], { kind: 'levenshtein' }).pairs({ max: 1 }); // [{ a: 0, b: 2, score: 1 }]
   */
  pairs(options: { max: number }): NearPair[] {
    const found = this.handle.get().pairs(readNumber(readOptions(options, ['max']).max, 'max'));
    return Array.from({ length: found.length / 3 }, (_, index) => ({
      a: found[3 * index] ?? 0,
      b: found[3 * index + 1] ?? 0,
      score: found[3 * index + 2] ?? 0,
    }));
  }

  /** Releases the corpus's memory now, rather than when it is garbage collected. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
