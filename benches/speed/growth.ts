// Time and memory at a usual size, and at ten times that.
import type * as Sumpaths from 'sumpaths';
import { readSequences } from 'sumpaths/io';
import { randomText, seeded } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';
import { time } from '../support/timing.js';
import { freshPackage } from './memory.js';

type Prepare = (sumpaths: typeof Sumpaths, size: number) => () => unknown;

const random = seeded(10);
const dna = (length: number): string => randomText(length, 'ACGT', random);
const many = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const spiral = (points: number) =>
  many(points, (k): [number, number] => [k * Math.cos((9 * k) / points), k * Math.sin((9 * k) / points)]);

const ofPair =
  (work: (sumpaths: typeof Sumpaths, a: string, b: string) => unknown): Prepare =>
  (sumpaths, size) => {
    const [a, b] = [dna(size), dna(size)];
    return () => work(sumpaths, a, b);
  };

const CASES: [name: string, usual: number, Prepare][] = [
  ['`sopDistance`, symbols in each', 200, ofPair(({ sopDistance }, a, b) => sopDistance(a, b))],
  ['`lattice`, symbols in each', 100, ofPair(({ lattice }, a, b) => lattice(a, b))],
  ['`align`, symbols in each', 300, ofPair(({ align }, a, b) => align(a, b))],
  ['`embeddedScore`, symbols in each', 10_000, ofPair(({ embeddedScore }, a, b) => embeddedScore(a, b))],
  [
    '`Corpus.matrix`, sequences of 32',
    100,
    ({ Corpus }, size) =>
      (
        (corpus) => () =>
          corpus.matrix()
      )(new Corpus(many(size, () => dna(32)))),
  ],
  [
    '`logProbability`, states',
    2,
    ({ EditModel }, states) =>
      (
        (model, x) => () =>
          model.logProbability(x, x)
      )(EditModel.train([['ACGT', 'ACGT']], { states, iterations: 0 }), dna(100)),
  ],
  [
    '`recognize`, points',
    200,
    ({ Recognizer }, size) =>
      (
        (one, strokes) => () =>
          one.recognize(strokes)
      )(new Recognizer().addAll(many(20, (k) => ({ label: `${k}`, strokes: spiral(9 + k) }))), spiral(size)),
  ],
  [
    '`recognize`, strokes',
    5,
    ({ Recognizer }, size) => {
      const strokes = many(size, () => many(9, (): [number, number] => [random(), random()]));
      const recognizer = new Recognizer().addAll([{ label: 'a', strokes }]);
      return () => recognizer.recognize(strokes);
    },
  ],
  [
    '`readSequences`, lines of CSV',
    5000,
    (_, size) =>
      (
        (text) => () =>
          readSequences(text)
      )(many(size, () => `a,${dna(60)}`).join('\n')),
  ],
];

export function printGrowth(): void {
  const rows = CASES.map(([name, usual, prepare]) => {
    const measured = [usual, 10 * usual].map((size) => {
      const [sumpaths, memory] = freshPackage();
      const before = memory.buffer.byteLength;
      const milliseconds = time(prepare(sumpaths, size), 3) / 1000;
      return [rounded(size), rounded(milliseconds), ((memory.buffer.byteLength - before) / 1e6).toFixed(1)];
    });
    return [name, ...[0, 1, 2].map((column) => measured.map((cells) => cells[column]).join(' → '))];
  });
  printTable('At ten times the usual size', ['Work', 'Size', 'ms', 'Growth of wasm memory, MB'], rows);
}
