// All alignments beside one: the sums over paths at the usual settings, against `fastest-levenshtein`.
import { execFileSync } from 'node:child_process';
import { closest } from 'fastest-levenshtein';
import { angleTable, Corpus, lattice, type Measure } from 'sumpaths';
import { english } from 'sumpaths/english';
import { root } from '../../scripts/toolchain/shell.js';
import { randomText, seeded, shuffled } from '../../tests/support/random.js';
import { readLetterContours } from '../support/data.js';
import { printTable, rounded } from '../support/table.js';
import { median, race, raceRow, time } from '../support/timing.js';
import { levenshteinScores } from './sequences.js';

const HEADER = ['Work', 'µs', 'Beside', 'µs', 'Times as fast'];
const NATIVE_ROUNDS = 5;
const WORDS = 80_000;
const MISSPELLINGS = 'teh wierd untill recieve seperate tommorow definately accomodation'.split(' ');

const MEASURES: [name: string, measure: Measure][] = [
  ...[0.5, 1, 2, 4].map((theta): [string, Measure] => [
    `Unit costs, θ = ${theta}`,
    { kind: 'sopDistance', theta },
  ]),
  ['Costs by angle, θ = 2', { kind: 'sopDistance', theta: 2, costs: { table: angleTable() } }],
  ['Affine gaps, θ = 2', { kind: 'sopDistance', theta: 2, costs: { gapOpen: 1 } }],
];

interface Workload {
  name: string;
  query: string;
  sequences: string[];
}

const random = seeded(2011);
const chain = (length: number): string => randomText(length, '01234567', random);

const chains = (length: number, count: number): Workload => ({
  name: `${length} symbols against ${rounded(count)}`,
  query: chain(length),
  sequences: Array.from({ length: count }, () => chain(length)),
});

function contours(folder: string): Workload {
  const all = shuffled(readLetterContours(folder), seeded(4)).map(({ sequence }) => sequence);
  return { name: 'A letter contour against 200', query: all[0] ?? '', sequences: all.slice(1, 201) };
}

function scoresCell({ query, sequences }: Workload, measure: Measure): string {
  const corpus = new Corpus(sequences, measure);
  const [ours, theirs] = race(
    () => corpus.scores(query),
    () => levenshteinScores(query, sequences),
  );
  const nanosecondsPerCell = (1000 * ours) / (query.length * sequences.join('').length);
  return `${(theirs / ours).toFixed(2)}× (${nanosecondsPerCell.toFixed(2)})`;
}

function nearestRow(): string[] {
  const commonest = [...english].sort((a, b) => b[1] - a[1]).slice(0, WORDS);
  const words = commonest.map(([word]) => word);
  const corpus = new Corpus(words, { kind: 'sopDivergence' });
  return raceRow(
    `\`nearest(word, 5)\` by \`sopDivergence\`, in ${rounded(words.length)} English words`,
    '`closest` of `fastest-levenshtein`',
    () => MISSPELLINGS.map((word) => corpus.nearest(word, 5)),
    () => MISSPELLINGS.map((word) => closest(word, words)),
    MISSPELLINGS.length,
  );
}

function affineLatticeRow(): string[] {
  const [a, b] = [chain(64), chain(64)];
  const affine = () => lattice(a, b, { costs: { gapOpen: 1 } });
  return raceRow('`lattice` with affine gaps, 64 × 64', 'the same without', affine, () => lattice(a, b));
}

function nativeRow({ name, query, sequences }: Workload): string[] {
  const corpus = new Corpus(sequences, { kind: 'sopDistance' });
  const command = `bench --quiet --bench native -- --sop ${query.length} ${sequences.length}`.split(' ');
  const rounds = Array.from({ length: NATIVE_ROUNDS }, () => ({
    native: Number(execFileSync('cargo', command, { cwd: root, encoding: 'utf8' })),
    wasm: time(() => corpus.scores(query), 1),
  }));
  const [native, wasm] = [median(rounds.map(({ native }) => native)), median(rounds.map(({ wasm }) => wasm))];
  return [
    `\`Corpus::scores\`, θ = 1, ${name}`,
    rounded(native),
    'wasm',
    rounded(wasm),
    `${(wasm / native).toPrecision(3)}×`,
  ];
}

export function printGrid(folder?: string): void {
  const made = [chains(32, 1000), chains(200, 100)];
  const workloads = folder === undefined ? made : [...made, contours(folder)];
  printTable(
    '`Corpus.scores` by `sopDistance`: times as fast as `fastest-levenshtein` (ns a cell)',
    ['Measure', ...workloads.map(({ name }) => name)],
    MEASURES.map(([name, measure]) => [name, ...workloads.map((workload) => scoresCell(workload, measure))]),
  );
  printTable('Searches and lattices', HEADER, [nearestRow(), affineLatticeRow()]);
  printTable('The crate beside its wasm build', HEADER, made.map(nativeRow));
}
