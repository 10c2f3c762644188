// Section 7.1 of Mollineda, Vidal and Casacuberta: the relative error and the time of the cyclic distance's estimates.
import { Corpus, cyclicBounds, cyclicDistance, fitCyclicWeight, type Sequence } from 'sumpaths';
import { randomText, seeded, shuffled } from '../../tests/support/random.js';
import { percent, printTable, rounded } from '../support/table.js';
import { allPairs, mean, withProgress, type Experiment } from './experiment.js';
import { meanCpuSeconds } from './cpu-time.js';
import { readSilhouettes } from './silhouettes.js';

const LENGTHS = [
  [5, 15],
  [15, 25],
  [30, 50],
  [65, 95],
  [135, 185],
  [280, 360],
] as const;
const TIMED_STRINGS = 30;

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

/** The microseconds that one pair takes by the bounds' single pass, and by Maes's algorithm. */
function pairTimes(strings: Sequence[]): string[] {
  const pairs = (strings.length * (strings.length - 1)) / 2;
  return (['weighted', 'maes'] as const).map((method) => {
    const corpora = strings.map(
      (_, index) => new Corpus(strings.slice(0, index), { kind: 'cyclicDistance', method }),
    );
    const compareAll = () => corpora.forEach((corpus, index) => corpus.scores(strings[index] ?? ''));
    return rounded((1e6 * meanCpuSeconds(compareAll)) / pairs);
  });
}

export const cyclicEstimates: Experiment = ({ folder, isQuick }) => {
  const random = seeded(2000);
  const row = (name: string, training: Sequence[], test: Sequence[]) => [
    name,
    ...relativeErrors(training, test),
    ...pairTimes(test.slice(0, TIMED_STRINGS)),
  ];
  const rows = Array.from(withProgress('Synthetic strings', LENGTHS), ([low, high]) => {
    const draw = () =>
      Array.from({ length: isQuick ? 30 : 70 }, () =>
        randomText(low + Math.floor(random() * (high - low + 1)), 'abcdef', random),
      );
    return row(`random, ${low} to ${high} symbols`, draw(), draw());
  });
  const contours = shuffled(readSilhouettes(folder, random), random).map(({ sequence }) => sequence);
  const size = isQuick ? 40 : 100;
  rows.push(row('MPEG-7 contours', contours.slice(0, size), contours.slice(size, 2 * size)));
  printTable(
    'Cyclic estimates: relative error %, and CPU time for a pair',
    ['Strings', 'α', 'BBA', 'EBBA', 'WeBBA', 'WeBBA µs', 'Maes µs'],
    rows,
  );
};
