// Tables 3 and 4 of García-Díez and others: ten measures by three classifiers.
import {
  chainCode,
  Corpus,
  crossValidate,
  parallelMatrix,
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
import { seeded, shuffled } from '../../support/random.js';
import { printTable } from '../support/table.js';
import { withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';

const THETAS = [0.1, 0.5, 1, 2, 3, 4];

const MEASURES: Record<string, Measure[]> = {
  'SoP distance': THETAS.map((theta) => ({ kind: 'sopDistance', theta })),
  Levenshtein: [{ kind: 'levenshtein' }],
  stochastic: [0.05, 0.15, 0.25].map((errorProbability) => ({
    kind: 'stochasticDistance',
    errorProbability,
  })),
  'SoP subsequence': THETAS.map((theta) => ({ kind: 'sopSimilarity', theta })),
  LCS: [{ kind: 'lcsLength' }],
  'all subsequences': [{ kind: 'allSubsequencesKernel' }],
  'fixed length': [5, 10].map((length) => ({ kind: 'fixedLengthKernel', length })),
  'p-spectrum': [3, 5, 10].map((length) => ({ kind: 'spectrumKernel', length })),
  'k-best alignments': [{ kind: 'localAlignmentsScore', count: 3 }],
  'gap-weighted': [0.2, 0.5, 0.8].map((decay) => ({ kind: 'gapWeightedKernel', decay })),
};

const CLASSIFIERS: Record<string, Rule[]> = {
  'Random prototypes': [{ kind: 'randomPrototype' }],
  Centroids: [{ kind: 'centroid' }],
  SVM: [10, 1000].map((c) => ({ kind: 'svm', c })),
};

const BOTH = { center: true, normalize: true };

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

const asRate = ({ accuracy, interval: [low] }: Validation<string>): string =>
  `${(100 * accuracy).toFixed(1)} ± ${(100 * (accuracy - low)).toFixed(1)}`;

export const classification: Experiment = async ({ folder, isQuick, plots }) => {
  const sets = Object.entries(readSets(folder, isQuick));
  const results = new Map<string, Validation<string>[]>();
  const resultsOf = (classifier: string, measure: string) => results.get(`${classifier}/${measure}`) ?? [];
  const check = [];
  for (const [setName, items] of sets) {
    const [sequences, labels] = [items.map(({ sequence }) => sequence), items.map(({ label }) => label)];
    for (const [name, measures] of withProgress(setName, Object.entries(MEASURES))) {
      const matrices = [];
      for (const measure of measures) matrices.push(await parallelMatrix(sequences, measure));
      const { isSimilarity } = new Corpus([], measures[0]);
      for (const [classifier, classifiers] of Object.entries(CLASSIFIERS)) {
        const preparations =
          classifier === 'SVM' ? [BOTH] : [{}, { center: true }, { normalize: true }, BOTH];
        const validation = crossValidate(matrices, labels, { isSimilarity, classifiers, preparations });
        results.set(`${classifier}/${name}`, [...resultsOf(classifier, name), validation]);
      }
      const checked = {
        Levenshtein: 0,
        LCS: 0,
        'SoP distance': THETAS.indexOf(1),
        'SoP subsequence': THETAS.indexOf(2),
      }[name];
      if (setName === 'letters' && checked !== undefined) {
        const options = { isSimilarity, classifiers: CLASSIFIERS['Random prototypes'], preparations: [BOTH] };
        check.push([name, asRate(crossValidate(matrices.slice(checked, checked + 1), labels, options))]);
      }
    }
  }

  const header = ['Measure', ...sets.map(([name, items]) => `${name} (${items.length})`)];
  for (const classifier of Object.keys(CLASSIFIERS)) {
    printTable(
      `${classifier}: accuracy %`,
      header,
      Object.keys(MEASURES).map((name) => [name, ...resultsOf(classifier, name).map(asRate)]),
    );
  }
  const folds = (classifier: string, name: string) =>
    resultsOf(classifier, name).flatMap((result) => result.folds.map(({ accuracy }) => accuracy));
  const contests = [
    ['SoP distance', 'Levenshtein'],
    ['SoP subsequence', 'LCS'],
    ['SoP subsequence', 'SoP distance'],
  ] as const;
  const rows = Object.keys(CLASSIFIERS).map((classifier) => [
    classifier,
    ...contests.map(([first, second]) =>
      signTest(folds(classifier, first), folds(classifier, second)).p.toFixed(4),
    ),
  ]);
  printTable(
    'Paired sign tests over all folds: p',
    ['Classifier', ...contests.map((pair) => pair.join(' over '))],
    rows,
  );
  printTable(
    'Letters, random prototypes, centred and normalised (θ = 1 and 2)',
    ['Measure', 'Accuracy %'],
    check,
  );
  const series = resultsOf('Random prototypes', 'SoP distance').map(({ accuracies }, set) => ({
    name: sets[set]?.[0] ?? '',
    points: accuracies.map((accuracy, index) => [THETAS[index] ?? 0, 100 * accuracy] as const),
  }));
  savePlot(plots, 'accuracy-by-theta', {
    x: { label: 'θ of the SoP distance' },
    y: { label: 'accuracy %, random prototypes' },
    series,
  });
};
