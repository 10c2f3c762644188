// Alignment and searching, beside the quickest packages that npm has for each.
import assert from 'node:assert';
import { createRequire } from 'node:module';
import search from 'approx-string-match';
import { distance } from 'fastest-levenshtein';
import { align, alignScore, cheapestAlignment, Corpus, findAll, levenshtein } from 'sumpaths';
import { english } from 'sumpaths/english';
import { randomText, seeded } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';
import { raceRow, time } from '../support/timing.js';

interface Bioseq {
  align(a: string, b: string, isLocal: boolean, scores: number[], gaps: number[]): { score: number };
}

const bioseq = createRequire(import.meta.url)('bioseq') as Bioseq;
const random = seeded(2007);
const dna = (length: number): string => randomText(length, 'ACGT', random);
const mutated = (text: string, rate: number): string =>
  Array.from(text, (base) =>
    random() >= rate ? base : (['', base + dna(1), base === 'A' ? 'C' : 'A'][Math.floor(3 * random())] ?? ''),
  ).join('');

function scoredRows(): string[][] {
  const [a, scores] = [dna(3000), { match: 2, mismatch: -3, gap: -2, gapOpen: -5, mode: 'local' } as const];
  const [b, reads] = [mutated(a, 0.2), Array.from({ length: 100 }, () => dna(150))];
  const peer = (first: string, second: string) => bioseq.align(first, second, true, [2, -3], [-5, -2]).score;
  assert.equal(alignScore(a, b, scores), peer(a, b));
  const [corpus, query] = [new Corpus(reads, { kind: 'alignScore', ...scores }), dna(150)];
  return [
    raceRow(
      '`alignScore`, local, affine, 3,000 bases, 20% apart',
      '`bioseq`',
      () => alignScore(a, b, scores),
      () => peer(a, b),
    ),
    raceRow(
      '`align`, the same',
      '`bioseq`',
      () => align(a, b, scores),
      () => peer(a, b),
    ),
    raceRow(
      'The same scores in a `Corpus`, 150 bases against 100',
      '`bioseq`',
      () => corpus.scores(query),
      () => reads.map((read) => peer(query, read)),
    ),
  ];
}

function similarRows(): string[][] {
  const a = dna(20_000);
  const b = mutated(a, 0.01);
  const edits = distance(a, b);
  assert.deepEqual([levenshtein(a, b), cheapestAlignment(a, b).cost], [edits, edits]);
  return [
    raceRow(
      '`cheapestAlignment`, 20,000 bases, 1% apart',
      '`fastest-levenshtein`, the distance alone',
      () => cheapestAlignment(a, b),
      () => distance(a, b),
    ),
    raceRow(
      '`levenshtein`, the same pair',
      '`fastest-levenshtein`',
      () => levenshtein(a, b),
      () => distance(a, b),
    ),
  ];
}

function searchRows(): string[][] {
  const words = [...english].map(([word]) => word);
  const pick = (count: number) => words[Math.floor(count * random())] ?? '';
  const text = Array.from({ length: 100_000 }, () => pick(words.length)).join(' ');
  const typeAhead = new Corpus(words, { kind: 'levenshtein', mode: 'prefix' });
  // As in real names, the first part has few values.
  const names = Array.from({ length: 100_000 }, () => `${pick(1000)} ${pick(20_000)}`);
  const corpus = new Corpus(names, { kind: 'levenshtein' });
  const everyPair =
    (time(() => corpus.scores(names[Math.floor(names.length * random())] ?? '')) * names.length) / 2;
  const pairsRow = (max: number) => {
    const start = performance.now();
    corpus.pairs({ max });
    const ours = 1000 * (performance.now() - start);
    return [
      `\`pairs\` within ${max}, of 100,000 names`,
      rounded(ours),
      'scoring each pair once, from a sample',
      rounded(everyPair),
      `${(everyPair / ours).toPrecision(3)}×`,
    ];
  };
  return [
    raceRow(
      '`findAll` within 2, in 100,000 words',
      '`approx-string-match`',
      () => findAll('recieving', text, { max: 2 }),
      () => search(text, 'recieving', 2),
    ),
    raceRow(
      "`nearest` by `mode: 'prefix'`, in `english`",
      '`fastest-levenshtein` on cut words',
      () => typeAhead.nearest('recie', 5),
      () => words.map((word) => distance('recie', word.slice(0, 5))),
    ),
    pairsRow(1),
    pairsRow(2),
  ];
}

export function printAlignment(): void {
  printTable(
    'Alignment and search',
    ['Work', 'µs', 'Beside', 'µs', 'Times as fast'],
    [...scoredRows(), ...similarRows(), ...searchRows()],
  );
}
