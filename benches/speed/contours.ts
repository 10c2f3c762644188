import { angleTable, Corpus, type Measure } from 'sumpaths';
import { readLetterContours } from '../support/data.js';
import { seeded, shuffled } from '../../support/random.js';
import { printTable, rounded } from '../support/table.js';
import { time } from '../support/timing.js';

const THETAS = [0.5, 1, 2, 4];

/** The time of each lattice cell when one real contour is scored against 200. */
export function printContourTimes(folder: string): void {
  const [query = '', ...contours] = shuffled(readLetterContours(folder), seeded(4))
    .slice(0, 201)
    .map(({ sequence }) => sequence);
  const cells = query.length * contours.join('').length;
  const row = (name: string, measure: Measure) => [
    name,
    ...THETAS.map((theta) => {
      const corpus = new Corpus(contours, { ...measure, theta } as Measure);
      return rounded((1000 * time(() => corpus.scores(query))) / cells);
    }),
  ];
  printTable(
    '`Corpus.scores` on letter contours: ns a cell',
    ['Measure', ...THETAS.map((theta) => `θ = ${theta}`)],
    [
      row('`sopDistance`', { kind: 'sopDistance' }),
      row('`sopDistance`, costs by angle', { kind: 'sopDistance', costs: { table: angleTable() } }),
      row('`sopDistance`, affine gaps', { kind: 'sopDistance', costs: { gapOpen: 1 } }),
      row('`sopSimilarity`', { kind: 'sopSimilarity' }),
    ],
  );
}
