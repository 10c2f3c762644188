// Section 5 of Boyer and others, and spelling correction.
import { Corpus, EditModel, type Measure, type TrainingOptions } from 'sumpaths';
import { readPairs } from '../support/data.js';
import { seeded, shuffled } from '../../support/random.js';
import { percent, printTable } from '../support/table.js';
import { mean, withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';

const MODELS: Record<string, TrainingOptions> = {
  'one state': {},
  'pair HMM': { states: 2 },
  '30 durations': { states: 2, constraint: { kind: 'duration', cases: 30 } },
};

function printStates({ symbols, states }: EditModel, plots: string): void {
  const names = ['match', 'mismatch'];
  const labels = ['λ', ...symbols.map(String)];
  for (const [index, { edits }] of states.entries()) {
    const rows = labels.map((label, from) => [
      label,
      ...labels.map((_, to) => (from + to === 0 ? '' : (100 * (edits[from]?.[to] ?? 0)).toFixed(1))),
    ]);
    printTable(`The ${names[index]} state: % from each row to each column`, ['', ...labels], rows);
  }
  const series = states.map(({ transitions }, index) => ({
    name: `leaving ${names[index]}`,
    points: transitions.map((row, spent) => [spent + 1, row[1 - index] ?? 0] as const),
  }));
  savePlot(plots, 'promoters-leaving', {
    x: { label: 'edits made in the state' },
    y: { label: 'probability of leaving' },
    series,
  });
}

export const promoters: Experiment = ({ folder, isQuick, plots }) => {
  const all = shuffled(readPairs(folder, 'human_mouse_promoters.tsv'), seeded(2009));
  const [test, rest] = [all.slice(0, isQuick ? 60 : 300), all.slice(300)];
  const sizes = isQuick ? [5, 20] : [10, 40, 160];
  let largest: EditModel | undefined;
  const series = Object.entries(MODELS).map(([name, options]) => ({
    name,
    points: Array.from(withProgress(name, sizes), (size) => {
      const model = (largest = EditModel.train(rest.slice(0, size), {
        ...options,
        iterations: 15,
        tolerance: 0,
      }));
      return [size, Math.exp(-mean(test.map(([x, y]) => model.logProbability(x, y) / y.length)))] as const;
    }),
  }));
  const rows = series.map(({ name, points }) => [
    name,
    ...points.map(([, perplexity]) => perplexity.toFixed(3)),
  ]);
  printTable(
    `Promoters: perplexity a base on ${test.length} held-out pairs, by training pairs`,
    ['Model', ...sizes.map(String)],
    rows,
  );
  if (largest) printStates(largest, plots);
};

export const spelling: Experiment = ({ folder, isQuick }) => {
  const all = shuffled(readPairs(folder, 'misspellings_wikipedia.tsv'), seeded(6));
  const words = [...new Set(all.map(([, word]) => word))];
  const taught = new Set(words.slice(0, words.length / 2));
  const training = all.filter(([, word]) => taught.has(word));
  const test = all.filter(([, word]) => !taught.has(word)).slice(0, isQuick ? 200 : undefined);
  const row = (name: string, distances: (misspelling: string) => Float64Array) => {
    // A tie earns what choosing at random among the tied words would.
    const credits = Array.from(withProgress(name, test), ([misspelling, word]) => {
      const scores = distances(misspelling);
      const least = Math.min(...scores);
      return scores[words.indexOf(word)] === least ? 1 / scores.filter((score) => score === least).length : 0;
    });
    return [name, percent(mean(credits), 1)];
  };
  const byCorpus = (name: string, measure: Measure) => {
    const corpus = new Corpus(words, measure);
    return row(name, (misspelling) => corpus.scores(misspelling));
  };
  const byChannel = (name: string, options: TrainingOptions) => {
    const model = EditModel.train(
      training.map(([misspelling, word]) => [word, misspelling]),
      options,
    );
    return row(name, (misspelling) =>
      Float64Array.from(words, (word) => -model.logProbability(word, misspelling)),
    );
  };
  printTable(
    `Spelling: ${test.length} misspellings of unseen words, among ${words.length} words`,
    ['Measure', 'Top-1 %'],
    [
      byCorpus('Levenshtein', { kind: 'levenshtein' }),
      byCorpus('p(word given misspelling), one state', {
        kind: 'editModel',
        model: EditModel.train(training),
      }),
      byChannel('p(misspelling given word), one state', {}),
      byChannel('p(misspelling given word), two states', { states: 2 }),
    ],
  );
};
