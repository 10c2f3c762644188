import assert from 'node:assert';
import { Corpus, embeddedScore } from 'sumpaths';
import { randomText, seeded } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';
import { raceRow, time } from '../support/timing.js';

const random = seeded(2008);

/** One cached Map for each sequence, and half of the symmetric matrix. */
function manhattanByMaps(sequences: string[]): Float64Array {
  const maps = sequences.map((sequence) => {
    const counts = new Map<string, number>();
    for (let start = 0; start + 3 <= sequence.length; start++) {
      const word = sequence.slice(start, start + 3);
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return counts;
  });
  const matrix = new Float64Array(maps.length ** 2);
  for (const [i, first] of maps.entries()) {
    for (const [j, second] of maps.slice(0, i).entries()) {
      let sum = 0;
      for (const [word, count] of first) sum += Math.abs(count - (second.get(word) ?? 0));
      for (const [word, count] of second) if (!first.has(word)) sum += count;
      matrix[i * maps.length + j] = matrix[j * maps.length + i] = sum;
    }
  }
  return matrix;
}

function matrixRow(name: string, alphabet: string): string[] {
  const sequences = Array.from({ length: 300 }, () => randomText(156, alphabet, random));
  const ours = () => {
    using corpus = new Corpus(sequences, {
      kind: 'embeddedScore',
      measure: 'manhattan',
      language: { kind: 'kgrams', k: 3 },
    });
    return corpus.matrix();
  };
  assert.deepEqual(ours(), manhattanByMaps(sequences));
  return raceRow(`Manhattan matrix of 3-grams, 300 × 156 ${name}`, 'a cached `Map` for each', ours, () =>
    manhattanByMaps(sequences),
  );
}

export const embeddingRows = (): string[][] => [
  matrixRow('bases', 'ACGT'),
  matrixRow('amino acids', 'ACDEFGHIKLMNPQRSTVWY'),
];

export function printSubstringGrowth(): void {
  const lengths = [1e4, 1e5, 1e6];
  const inputs: Record<string, (length: number, which: number) => string> = {
    random: (length) => randomText(length, 'ACGT', random),
    'one symbol': (length) => 'a'.repeat(length),
    'a short period': (length, which) => ['abcab', 'ab'][which]?.repeat(length).slice(0, length) ?? '',
  };
  const rows = Object.entries(inputs).map(([name, make]) => [
    name,
    ...lengths.map((length) => {
      const [a, b] = [make(length, 0), make(length, 1)];
      return rounded(time(() => embeddedScore(a, b, { language: { kind: 'substrings' } }), 3) / 1000);
    }),
  ]);
  printTable(
    'All substrings of two sequences: ms by the length of each',
    ['Input', ...lengths.map(rounded)],
    rows,
  );
}
