// Section 7.2 of Mollineda, Vidal and Casacuberta: the error and the time of nearest-neighbour decisions.
import { Corpus, fitCyclicWeight, type Measure } from 'sumpaths';
import type { Labelled } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { percent, printTable, rounded } from '../support/table.js';
import { cpuSeconds } from './cpu-time.js';
import { allPairs, withProgress, type Experiment } from './experiment.js';
import { readSilhouettes } from './silhouettes.js';

type Shape = Labelled<Uint8Array>;
type EditMeasure = Extract<Measure, { kind: 'levenshtein' | 'cyclicDistance' }>;

const QUARTERS = [0, 1, 2, 3];
const TIMED_DECISIONS = 10;
/**
 * Costs that differ negligibly from unit costs, to disable the bit-parallel kernels: the paper's algorithms fill every
 * cell.
 */
const CELL_BY_CELL = { substitute: 1 + 2 ** -40 };

/** The nearest other shape by the library's own search, which skips whatever it can. */
function nearestOther(
  shapes: Shape[],
  corpus: Corpus,
  { kind }: EditMeasure,
  own: number,
): Shape | undefined {
  const { sequence } = shapes[own] as Shape;
  if (kind === 'cyclicDistance')
    return shapes[corpus.nearest(sequence, 2).find(({ index }) => index !== own)?.index ?? -1];
  // The plain edit distance has no option to divide by the summed lengths.
  const scores = corpus
    .scores(sequence)
    .map((score, index) =>
      index === own ? Infinity : score / (sequence.length + (shapes[index] as Shape).sequence.length),
    );
  return shapes[scores.indexOf(Math.min(...scores))];
}

/** The error % of leaving one out, and the search's milliseconds a decision. */
function leaveOneOut(shapes: Shape[], name: string, byQuarter: EditMeasure[]): string[] {
  const sequences = shapes.map(({ sequence }) => sequence);
  const corpora = byQuarter.map((measure) => new Corpus(sequences, measure));
  let errors = 0;
  const seconds = cpuSeconds(() => {
    for (const [own, { label }] of withProgress(name, [...shapes.entries()])) {
      const [corpus, measure] = [corpora[own % corpora.length], byQuarter[own % corpora.length]];
      if (nearestOther(shapes, corpus as Corpus, measure as EditMeasure, own)?.label !== label) errors++;
    }
  });
  return [percent(errors, shapes.length), rounded((1000 * seconds) / shapes.length)];
}

/** The milliseconds of a decision as the paper makes it: every distance in full. */
function exhaustiveTime(shapes: Shape[], queries: Shape[], measure: EditMeasure): number {
  using corpus = new Corpus(
    shapes.map(({ sequence }) => sequence),
    { ...measure, costs: CELL_BY_CELL },
  );
  const seconds = cpuSeconds(() => queries.forEach(({ sequence }) => corpus.scores(sequence)));
  return (1000 * seconds) / queries.length;
}

export const cyclicClassification: Experiment = ({ folder, isQuick }) => {
  const random = seeded(2000);
  const shapes = readSilhouettes(folder, random).slice(0, isQuick ? 160 : undefined);
  // As in the paper, a shape's α comes from another quarter of the set.
  const alphas = QUARTERS.map((quarter) => {
    const others = shapes.filter((_, index) => index % QUARTERS.length === (quarter + 1) % QUARTERS.length);
    const sample = shuffled(others, random).slice(0, isQuick ? 20 : 100);
    return fitCyclicWeight(allPairs(sample.map(({ sequence }) => sequence)));
  });
  const cyclic = { kind: 'cyclicDistance', normalize: true } as const;
  const methods: { name: string; searched: EditMeasure[]; timed: EditMeasure }[] = [
    { name: 'plain edit distance', searched: [{ kind: 'levenshtein' }], timed: { kind: 'levenshtein' } },
    { name: 'BBA', searched: [{ ...cyclic, method: 'lower' }], timed: { ...cyclic, method: 'lower' } },
    {
      name: 'WeBBA',
      searched: alphas.map((alpha) => ({ ...cyclic, method: 'weighted', alpha })),
      timed: { ...cyclic, method: 'weighted' },
    },
    // The default search and Maes's algorithm give the same exact distance. The paper uses Maes's, so that one is
    // timed.
    { name: 'exact (Maes)', searched: [cyclic], timed: { ...cyclic, method: 'maes' } },
  ];
  const queries = shuffled(shapes, random).slice(0, TIMED_DECISIONS);
  const times = methods.map(({ timed }) => exhaustiveTime(shapes, queries, timed));
  const rows = methods.map(({ name, searched }, index) => {
    const [error = '', searchTime = ''] = leaveOneOut(shapes, name, searched);
    const time = times[index] ?? NaN;
    return [name, error, rounded(time), (time / (times[0] ?? NaN)).toFixed(1), searchTime];
  });
  printTable(
    `Leave-one-out 1-NN on ${shapes.length} MPEG-7 contours: CPU time a decision`,
    ['Distance', 'Error %', 'Exhaustive ms', 'Times the plain one', 'Search ms'],
    rows,
  );
};
