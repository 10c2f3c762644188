// Tables 3 and 4 of García-Díez and others: ten measures by three classifiers.
import {
  chainCode,
  Corpus,
  crossValidate,
  signTest,
  traceContour,
  type Measure,
  type Rule,
  type Sequence,
  type Validation,
} from 'sumpaths';
import {
  readBitmaps,
  readLabelled,
  readLetterContours,
  readStrokeSet,
  type Labelled,
} from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { printTable } from '../support/table.js';
import { withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';
import { variantsOf, COMPARED_MEASURES, THETAS } from './compared-measures.js';

const CLASSIFIERS: Record<string, Rule[]> = {
  'Random prototypes': [{ kind: 'randomPrototype' }],
  Centroids: [{ kind: 'centroid' }],
  SVM: [10, 1000].map((c) => ({ kind: 'svm', c })),
};

const CENTERED_AND_NORMALIZED = { center: true, normalize: true };

/** The first `count` of each label. */
function firstOfEach<T extends { label: string }>(items: T[], count: number): T[] {
  const taken = new Map<string, number>();
  return items.filter(
    ({ label }) => (taken.set(label, (taken.get(label) ?? 0) + 1).get(label) ?? 0) <= count,
  );
}

function readSets(folder: string, isQuick: boolean): Record<string, Labelled<Sequence>[]> {
  const sample = <T extends { label: string }>(items: T[], count: number) =>
    firstOfEach(shuffled(items, seeded(2011)), isQuick ? 5 : count);
  const strokes = (name: 'dollar1' | 'pendigits', count: number) =>
    sample(readStrokeSet(folder, name), count).map(({ label, strokes }) => ({
      label,
      sequence: chainCode(strokes),
    }));
  return {
    dollar1: strokes('dollar1', 15),
    pendigits: strokes('pendigits', 25),
    MNIST: sample(readBitmaps(folder, 'mnist_digits.jsonl'), 25).map(({ label, sequence }) => ({
      label,
      sequence: traceContour(sequence),
    })),
    letters: firstOfEach(
      readLetterContours(folder).filter(({ label }) => label.toUpperCase() <= 'M'),
      isQuick ? 5 : 20,
    ),
    Pfam: sample(readLabelled(folder, 'pfam_families.fasta'), 50),
  };
}

interface Result extends Validation<string> {
  /** The names of the measure's variants, indexed by a choice's `index`. */
  variants: string[];
}

/** A measure's results with a classifier: one for each set. */
type Results = (classifier: string, measure: string) => Result[];

const asRate = ({ accuracy, interval: [low] }: Validation<string>): string =>
  `${(100 * accuracy).toFixed(1)} ± ${(100 * (accuracy - low)).toFixed(1)}`;

async function validateAll(sets: Record<string, Labelled<Sequence>[]>): Promise<Results> {
  const results = new Map<string, Result[]>();
  const resultsOf: Results = (classifier, measure) => results.get(`${classifier}/${measure}`) ?? [];
  for (const [setName, items] of Object.entries(sets)) {
    const [sequences, labels] = [items.map(({ sequence }) => sequence), items.map(({ label }) => label)];
    for (const [name, measures] of withProgress(setName, Object.entries(COMPARED_MEASURES))) {
      const variants = await variantsOf(sequences, measures);
      const matrices = variants.map(({ matrix }) => matrix);
      const { isSimilarity } = new Corpus([], measures[0]);
      for (const [classifier, classifiers] of Object.entries(CLASSIFIERS)) {
        const preparations =
          classifier === 'SVM'
            ? [CENTERED_AND_NORMALIZED]
            : [{}, { center: true }, { normalize: true }, CENTERED_AND_NORMALIZED];
        const validation = crossValidate(matrices, labels, { isSimilarity, classifiers, preparations });
        const result = { ...validation, variants: variants.map((variant) => variant.name) };
        results.set(`${classifier}/${name}`, [...resultsOf(classifier, name), result]);
      }
    }
  }
  return resultsOf;
}

function printChosenForms(resultsOf: Results): void {
  const kernels = Object.keys(COMPARED_MEASURES).filter((name) =>
    COMPARED_MEASURES[name]?.some((measure) => 'scale' in measure),
  );
  const summary = (results: Result[]) => {
    const chosen = results.flatMap(({ folds, variants }) => folds.map(({ index }) => variants[index] ?? ''));
    const count = (variant: string) => chosen.filter((other) => other === variant).length;
    const commonest = chosen.reduce((best, variant) => (count(variant) > count(best) ? variant : best));
    return `${commonest} (${chosen.filter((variant) => variant.startsWith('log')).length})`;
  };
  printTable(
    'The variant chosen most often, and the folds that chose a logarithm',
    ['Kernel', ...Object.keys(CLASSIFIERS)],
    kernels.map((name) => [name, ...Object.keys(CLASSIFIERS).map((rule) => summary(resultsOf(rule, name)))]),
  );
}

function printSignTests(resultsOf: Results): void {
  const folds = (classifier: string, name: string) =>
    resultsOf(classifier, name).flatMap((result) => result.folds.map(({ accuracy }) => accuracy));
  const comparisons = [
    ['SoP distance', 'Levenshtein'],
    ['SoP subsequence', 'LCS'],
    ['SoP subsequence', 'SoP distance'],
  ] as const;
  const rows = Object.keys(CLASSIFIERS).map((classifier) => [
    classifier,
    ...comparisons.map(([first, second]) =>
      signTest(folds(classifier, first), folds(classifier, second)).p.toFixed(4),
    ),
  ]);
  printTable(
    'Paired sign tests over all folds: p',
    ['Classifier', ...comparisons.map((pair) => pair.join(' over '))],
    rows,
  );
}

/**
 * Compares the measures at a fixed θ and preparation, so that any gain comes from summing over paths and not from model
 * selection.
 */
function printFixedThetas(letters: Labelled<Sequence>[]): void {
  const measures: Record<string, Measure> = {
    'SoP distance': { kind: 'sopDistance', theta: 1 },
    Levenshtein: { kind: 'levenshtein' },
    'SoP subsequence': { kind: 'sopSimilarity', theta: 2 },
    LCS: { kind: 'lcsLength' },
  };
  const [sequences, labels] = [letters.map(({ sequence }) => sequence), letters.map(({ label }) => label)];
  const options = { classifiers: CLASSIFIERS['Random prototypes'], preparations: [CENTERED_AND_NORMALIZED] };
  printTable(
    'Letters, random prototypes, centred and normalised (θ = 1 and 2)',
    ['Measure', 'Accuracy %'],
    Object.entries(measures).map(([name, measure]) => [
      name,
      asRate(crossValidate([new Corpus(sequences, measure)], labels, options)),
    ]),
  );
}

export const classification: Experiment = async ({ folder, isQuick, plots }) => {
  const sets = readSets(folder, isQuick);
  const resultsOf = await validateAll(sets);
  const header = ['Measure', ...Object.entries(sets).map(([name, items]) => `${name} (${items.length})`)];
  for (const classifier of Object.keys(CLASSIFIERS)) {
    const rows = Object.keys(COMPARED_MEASURES).map((name) => [
      name,
      ...resultsOf(classifier, name).map(asRate),
    ]);
    printTable(`${classifier}: accuracy %`, header, rows);
  }
  printChosenForms(resultsOf);
  const counting = resultsOf('SVM', 'all subsequences');
  printTable(
    'All subsequences with the SVM, at one scale and its best C: accuracy %',
    ['Scale', ...Object.keys(sets)],
    (counting[0]?.variants ?? []).map((variant, index) => [
      variant,
      ...counting.map(({ accuracies }) => (100 * (accuracies[index] ?? NaN)).toFixed(1)),
    ]),
  );
  printSignTests(resultsOf);
  printFixedThetas(sets.letters ?? []);
  const series = resultsOf('Random prototypes', 'SoP distance').map(({ accuracies }, set) => ({
    name: Object.keys(sets)[set] ?? '',
    points: accuracies.map((accuracy, index) => [THETAS[index] ?? 0, 100 * accuracy] as const),
  }));
  savePlot(plots, 'accuracy-by-theta', {
    x: { label: 'θ of the SoP distance' },
    y: { label: 'accuracy %, random prototypes' },
    series,
  });
};
