// Section 7 of Mollineda, Vidal and Casacuberta.
import {
  Corpus,
  cyclicBounds,
  cyclicDistance,
  fitCyclicWeight,
  traceContour,
  type Measure,
  type Sequence,
} from 'sumpaths';
import { readBitmaps, type Labelled } from '../support/data.js';
import { randomText, seeded, shuffled } from '../../support/random.js';
import { percent, printTable } from '../support/table.js';
import { allPairs, mean, withProgress, type Experiment } from './experiment.js';

const LENGTHS = [
  [5, 15],
  [15, 25],
  [30, 50],
  [65, 95],
  [135, 185],
  [280, 360],
] as const;

/** α from one set, and the root mean square of each estimate's relative error on another. */
function relativeErrors(training: Sequence[], test: Sequence[]): string[] {
  const alpha = fitCyclicWeight(allPairs(training));
  const measured = allPairs(test)
    .map(([a, b]) => ({ exact: cyclicDistance(a, b), ...cyclicBounds(a, b) }))
    .filter(({ exact }) => exact > 0);
  const error = (weight: number) =>
    percent(
      Math.sqrt(
        mean(
          measured.map(
            ({ exact, lower, upper }) => ((weight * lower + (1 - weight) * upper) / exact - 1) ** 2,
          ),
        ),
      ),
      1,
    );
  return [alpha.toFixed(3), error(1), error(0), error(alpha)];
}

function leaveOneOut(
  shapes: Labelled<Sequence>[],
  name: string,
  measureFor: (quarter: number) => Measure,
): string[] {
  const sequences = shapes.map(({ sequence }) => sequence);
  const corpora = [0, 1, 2, 3].map((quarter) => new Corpus(sequences, measureFor(quarter)));
  const start = performance.now();
  let errors = 0;
  for (const [index, { label, sequence }] of withProgress(name, [...shapes.entries()])) {
    const corpus = corpora[index % 4] as Corpus;
    // The plain edit distance has no option to divide by the summed lengths.
    const ranked =
      measureFor(0).kind === 'levenshtein'
        ? corpus.nearest(sequence, Infinity).map((found) => ({
            ...found,
            score: found.score / (sequence.length + (sequences[found.index]?.length ?? 0)),
          }))
        : corpus.nearest(sequence, 2);
    const [nearest] = ranked.filter((found) => found.index !== index).sort((a, b) => a.score - b.score);
    if (shapes[nearest?.index ?? -1]?.label !== label) errors++;
  }
  return [name, percent(errors, shapes.length), ((performance.now() - start) / shapes.length).toFixed(1)];
}

export const cyclic: Experiment = ({ folder, isQuick }) => {
  const random = seeded(2000);
  const rows = [];
  for (const [low, high] of withProgress('Synthetic strings', LENGTHS)) {
    const draw = () =>
      Array.from({ length: isQuick ? 30 : 70 }, () =>
        randomText(low + Math.floor(random() * (high - low + 1)), 'abcdef', random),
      );
    rows.push([`random, ${low} to ${high} symbols`, ...relativeErrors(draw(), draw())]);
  }
  const all = readBitmaps(folder, 'mpeg7_silhouettes.jsonl').map(({ label, sequence }) => {
    const code = [...traceContour(sequence, { directions: 4, relative: true })];
    const start = Math.floor(random() * code.length);
    return { label, sequence: Uint8Array.from([...code.slice(start), ...code.slice(0, start)]) };
  });
  const sample = shuffled(all, random).map(({ sequence }) => sequence);
  const size = isQuick ? 40 : 100;
  rows.push(['MPEG-7 contours', ...relativeErrors(sample.slice(0, size), sample.slice(size, 2 * size))]);
  printTable('Cyclic estimates: relative error %', ['Strings', 'α', 'BBA', 'EBBA', 'WeBBA'], rows);

  const shapes = isQuick ? all.slice(0, 160) : all;
  // As in the paper, a shape's α comes from another quarter of the set.
  const alphas = [1, 2, 3, 0].map((quarter) => {
    const others = shuffled(
      shapes.filter((_, index) => index % 4 === quarter),
      random,
    ).slice(0, size);
    return fitCyclicWeight(allPairs(others.map(({ sequence }) => sequence)));
  });
  const kind = 'cyclicDistance';
  printTable(
    `Leave-one-out 1-NN on ${shapes.length} MPEG-7 contours`,
    ['Distance', 'Error %', 'ms a decision'],
    [
      leaveOneOut(shapes, 'plain edit distance', () => ({ kind: 'levenshtein' })),
      leaveOneOut(shapes, 'BBA', () => ({ kind, method: 'lower', normalize: true })),
      leaveOneOut(shapes, 'WeBBA', (quarter) => ({
        kind,
        method: 'weighted',
        alpha: alphas[quarter],
        normalize: true,
      })),
      leaveOneOut(shapes, 'exact', () => ({ kind, normalize: true })),
    ],
  );
};
