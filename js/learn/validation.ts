import {
  optional,
  readArray,
  readCount,
  readFunction,
  readOptions,
  readSeed,
  type Fields,
} from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { inRows } from '../runtime/rows.js';
import { Corpus } from '../corpus/corpus.js';
import type { Measure } from '../measures/measure.js';
import { parallelMatrix, type ParallelOptions } from '../corpus/parallel/matrix.js';
import type { Sequence } from '../sequence/alphabet.js';
import { readRule, type Rule } from './classifier.js';
import {
  readLabels,
  readPreparation,
  sizeOf,
  toMatrix,
  type Label,
  type Preparation,
  type Scores,
  type ScoresOptions,
} from './data.js';

export interface ValidationOptions {
  /** The rules to choose from. The default is the nearest neighbour and the nearest centroid. */
  classifiers?: readonly Rule[];
  /** The preparations to choose from. The default is none, and centred and normalised. */
  preparations?: readonly Preparation[];
  /** The test folds. The default is 10. */
  folds?: number;
  /** The number of inner folds, which select the model for each test fold. The default is 3. */
  innerFolds?: number;
  /** The folds depend on it and the labels alone, so results with one seed can go to `signTest`. The default is 0. */
  seed?: number;
}

export interface Choice {
  /** An index into the candidates or measures. */
  index: number;
  /** Options for a `Classifier`. */
  classifier: Rule & Preparation;
}

export interface Validation<L> {
  /** How often choosing and then classifying is right, on items that played no part in either. */
  accuracy: number;
  /** Its 95% confidence interval, by Student's t over the folds. */
  interval: [low: number, high: number];
  /** The choice that does best on all items: the one to use. */
  best: Choice;
  /** Each test fold's accuracy, and the choice that was made without it. */
  folds: (Choice & { accuracy: number })[];
  /** The label that each item was given when it was tested. */
  predictions: L[];
  /** Each candidate's accuracy with its own best classifier. Unlike `accuracy`, these are optimistically biased. */
  accuracies: number[];
}

const KNOWN = ['classifiers', 'preparations', 'folds', 'innerFolds', 'seed'];

function readPlan(options: Fields) {
  const classifiers = readArray(
    options.classifiers ?? [{ kind: 'neighbors' }, { kind: 'centroid' }],
    'classifiers',
  );
  const preparations = readArray(
    options.preparations ?? [{}, { center: true, normalize: true }],
    'preparations',
  );
  const folds = (key: string) => optional((count, name) => readCount(count, name, 2), options[key], key);
  const packed = {
    preparations: Array.from(preparations, (one, index) =>
      readPreparation(readOptions(one, ['center', 'normalize'], `preparations[${index}]`)),
    ),
    rules: Array.from(classifiers, (rule, index) => readRule(rule, `classifiers[${index}]`)),
    folds: folds('folds') ?? 10,
    innerFolds: folds('innerFolds') ?? 3,
    seed: readSeed(options.seed),
  };
  const choice = ([index = 0, preparation = 0, rule = 0]: number[]): Choice => ({
    index,
    classifier: { ...(classifiers[rule] as Rule), ...(preparations[preparation] as Preparation) },
  });
  return { packed, choice };
}

function validate<L extends Label>(
  candidates: readonly (readonly [unknown, unknown])[],
  labels: ArrayLike<L>,
  plan: ReturnType<typeof readPlan>,
): Validation<L> {
  if (candidates.length === 0) throw new RangeError('There must be one or more measures to choose from');
  const size = sizeOf(candidates[0]?.[0]);
  bindings.checkValidation(candidates.length, size, plan.packed);
  const [classes, distinct] = readLabels(labels, size);
  if (candidates.some(([data]) => sizeOf(data) !== size))
    throw new RangeError('labels must be one for each item of each matrix');
  const matrices = [];
  try {
    for (const [data, isSimilarity] of candidates) matrices.push(toMatrix(data, isSimilarity));
  } catch (error) {
    for (const matrix of matrices) matrix.free();
    throw error;
  }
  const numbers = bindings.crossValidate(matrices, classes, plan.packed);
  const [accuracy = 0, margin = 0, ...best] = numbers.subarray(0, 5);
  const rest = numbers.subarray(5 + candidates.length);
  return {
    accuracy,
    interval: [Math.max(0, accuracy - margin), Math.min(1, accuracy + margin)],
    best: plan.choice(best),
    folds: inRows(rest.subarray(size), 4).map(([accuracy = 0, ...choice]) => ({
      accuracy,
      ...plan.choice(choice),
    })),
    predictions: Array.from(rest.subarray(0, size), (index) => distinct[index] as L),
    accuracies: [...numbers.subarray(5, 5 + candidates.length)],
  };
}

/** Nested cross-validation that chooses among corpora or matrices over the same items, such as one for each θ. */
export function crossValidate<L extends Label>(
  candidates: readonly Scores[],
  labels: ArrayLike<L>,
  options?: ValidationOptions & ScoresOptions,
): Validation<L> {
  const given = readOptions(options, [...KNOWN, 'isSimilarity']);
  return validate(
    Array.from(readArray(candidates, 'candidates'), (data) => [data, given.isSimilarity] as const),
    labels,
    readPlan(given),
  );
}

export interface ChoiceOptions extends ValidationOptions, ParallelOptions {
  /** The default is Levenshtein, LCS, their two sums over paths at θ = 0.5, 1, 2 and 4, and 3-grams. */
  measures?: readonly Measure[];
}

const DEFAULT_MEASURES: Measure[] = [
  { kind: 'levenshtein' },
  { kind: 'lcsLength' },
  ...[0.5, 1, 2, 4].flatMap((theta): Measure[] => [
    { kind: 'sopDistance', theta },
    { kind: 'sopSimilarity', theta },
  ]),
  { kind: 'embeddedScore', measure: 'jensenShannon', values: 'frequency' },
];

/**
 * Which measure, θ and classifier suit some labelled sequences, and how accurate that choice is.
 *
 * @example
 * const { measure, best, accuracy } = await chooseMeasure(sequences, labels);
 * new Classifier(best.classifier).fit(new Corpus(sequences, measure), labels);
 */
export async function chooseMeasure<L extends Label>(
  sequences: readonly Sequence[],
  labels: ArrayLike<L>,
  options?: ChoiceOptions,
): Promise<Validation<L> & { measure: Measure; measures: Measure[] }> {
  const given = readOptions(options, [...KNOWN, 'measures', 'workers', 'signal', 'onProgress']);
  const measures = [...readArray(given.measures ?? DEFAULT_MEASURES, 'measures')] as Measure[];
  const [plan, report] = [readPlan(given), optional(readFunction, given.onProgress, 'onProgress')];
  readLabels(labels, readArray(sequences, 'sequences').length);
  start();
  bindings.checkValidation(measures.length, sequences.length, plan.packed);
  const areSimilarities = measures.map((measure) => {
    const empty = new Corpus([], measure);
    empty.free();
    if (measure?.kind === 'embeddedScore' && measure.weights?.idf === true) {
      throw new RangeError(
        'weights.idf must be other documents here: fitted on these, it would have seen the test folds',
      );
    }
    return empty.isSimilarity;
  });
  const candidates = [];
  for (const [index, measure] of measures.entries()) {
    const onProgress = (done: number) => report?.((index + done) / measures.length);
    const matrix = await parallelMatrix(sequences, measure, {
      workers: options?.workers,
      signal: options?.signal,
      onProgress,
    });
    candidates.push([matrix, areSimilarities[index]] as const);
  }
  const validation = validate(candidates, labels, plan);
  return {
    ...validation,
    measure: { ...(measures[validation.best.index] as Measure) },
    measures: measures.map((one) => ({ ...one })),
  };
}
