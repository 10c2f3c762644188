// Section 5 of Boyer and others.
import { EditModel, type TrainingOptions } from 'sumpaths';
import { readPairs } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { printTable } from '../support/table.js';
import { mean, withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';

/** About the share that the paper holds out. */
const TEST_PAIRS = 300;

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
  const [test, rest] = [all.slice(0, isQuick ? 60 : TEST_PAIRS), all.slice(TEST_PAIRS)];
  const sizes = isQuick ? [5, 20] : [10, 100, rest.length];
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
