/// <reference lib="esnext.disposable" preserve="true" />
import { optional, readChoice, readCount, readNumber, readOptions, readSeed } from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import type { Sequence } from '../sequence/alphabet.js';
import {
  itemReader,
  readIsSimilarity,
  readLabels,
  readPreparation,
  sizeOf,
  withMatrix,
  type Label,
  type Preparation,
  type Scores,
  type ScoresOptions,
} from './data.js';

/** How a class is chosen. */
export type Rule =
  /** The vote of the `k` nearest (1 by default), summed over `bags` resamplings if that is given. */
  | { kind?: 'neighbors'; k?: number; bags?: number }
  /** The nearest of each class's most central item, of one drawn at random, or of its mean. */
  | { kind: 'prototype' | 'randomPrototype' | 'centroid' }
  /** A linear SVM on the rows of scores, with `c` (1 by default) as the cost of errors. */
  | { kind: 'svm'; c?: number };

export type ClassifierOptions = Rule & Preparation & { seed?: number };

const FIELDS = { neighbors: ['k', 'bags'], prototype: [], randomPrototype: [], centroid: [], svm: ['c'] };
const KINDS = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

/** @internal A rule as the bindings take it. */
export function readRule(value: unknown, name: string, alsoKnown: string[] = []): bindings.RuleData {
  const { kind = 'neighbors' } = readOptions(value, ['kind', 'k', 'bags', 'c', ...alsoKnown], name);
  const known = readChoice(kind, `${name}.kind`, KINDS);
  const { k, bags, c } = readOptions(value, ['kind', ...FIELDS[known], ...alsoKnown], name);
  return {
    kind: known,
    k: optional(readCount, k, 'k') ?? 1,
    bags: optional(readCount, bags, 'bags'),
    c: optional(readNumber, c, 'c') ?? 1,
  };
}

/**
 * Tells the label of a new item, from a corpus or a matrix of labelled ones.
 *
 * @example
 * const corpus = new Corpus(['aab', 'aba', 'bbb'], { kind: 'levenshtein' });
 * const classifier = new Classifier({ kind: 'centroid' }).fit(corpus, ['a', 'a', 'b']);
 * classifier.predict('aaa'); // 'a'
 */
export class Classifier<L extends Label = string> {
  private readonly rule: bindings.RuleData;
  private readonly preparation: bindings.Preparation;
  private readonly seed: number;
  private fitted:
    { handle: Handle<bindings.Classifier>; labels: L[]; read: ReturnType<typeof itemReader> } | undefined;

  constructor(options: ClassifierOptions = {}) {
    this.rule = readRule(options, 'options', ['center', 'normalize', 'seed']);
    this.preparation = readPreparation(options);
    this.seed = readSeed(options.seed);
  }

  /** Learns from these items, in place of any before. A corpus must outlive the classifier. */
  fit(data: Scores, labels: ArrayLike<L>, options?: ScoresOptions): this {
    const isSimilarity = readIsSimilarity(data, readOptions(options, ['isSimilarity']).isSimilarity);
    const [classes, distinct] = readLabels(labels, sizeOf(data));
    bindings.checkRule(this.rule);
    // Nearest neighbours without centring or normalising do not use the matrix. It is not computed, so the corpus may
    // be of any size.
    const { center, normalize } = this.preparation;
    const needed = this.rule.kind === 'neighbors' && !center && !normalize ? [] : data;
    const fit = (matrix: bindings.Matrix) =>
      new bindings.Classifier(matrix, classes, this.preparation, this.rule, this.seed);
    const handle = new Handle('Classifier', withMatrix(needed, isSimilarity, fit));
    this.free();
    this.fitted = { handle, labels: distinct, read: itemReader(data, normalize) };
    return this;
  }

  /**
   * The label of a new item. With a corpus the item is a sequence. With a matrix it is its row of scores, and
   * `normalize` needs its `own` score with itself too.
   */
  predict(item: Sequence, own?: number): L {
    return this.decide(item, own).label;
  }

  /** The label, and each label's score: higher is likelier. For neighbours that is its share of the votes. */
  decide(item: Sequence, own?: number): { label: L; scores: Map<L, number> } {
    if (this.fitted === undefined) throw new TypeError('This Classifier was used before fit()');
    const { handle, labels, read } = this.fitted;
    const numbers = handle.get().decide(...read(item, own));
    return {
      label: labels[numbers[labels.length] ?? 0] as L,
      scores: new Map(labels.map((label, index) => [label, numbers[index] ?? 0])),
    };
  }

  /** Releases the classifier's memory now, rather than when it is garbage collected. */
  free(): void {
    this.fitted?.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
