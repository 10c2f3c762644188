import assert from 'node:assert';
import { distance } from 'fastest-levenshtein';
import { Corpus, lattice, levenshtein, sopDistance } from 'sumpaths';
import { logDomainSop } from '../../tests/support/log-domain.js';
import { randomText, seeded } from '../../tests/support/random.js';
import { raceRow } from '../support/timing.js';

const random = seeded(2011);
const chain = (length: number): string => randomText(length, '01234567', random);
const word = (length: number): string => randomText(length, 'abcdefghijklmnopqrstuvwxyz', random);

/** One query against each sequence, the way a user of `fastest-levenshtein` would write it. */
export function levenshteinScores(query: string, sequences: string[]): Float64Array {
  const scores = new Float64Array(sequences.length);
  for (let index = 0; index < sequences.length; index++)
    scores[index] = distance(query, sequences[index] as string);
  return scores;
}

function corpusRow(): string[] {
  const query = chain(32);
  const sequences = Array.from({ length: 1000 }, () => chain(32));
  const corpus = new Corpus(sequences, { kind: 'levenshtein' });
  return raceRow(
    '`Corpus.scores`, Levenshtein, 32 symbols against 1,000',
    '`fastest-levenshtein`',
    () => corpus.scores(query),
    () => levenshteinScores(query, sequences),
  );
}

function distanceRow(): string[] {
  const [a, b] = [chain(200), chain(200)];
  const [ours, theirs] = [() => sopDistance(a, b), () => logDomainSop(a, b, 1)];
  assert(Math.abs(ours() / theirs() - 1) < 1e-9, 'the baseline gives another distance');
  return raceRow('`sopDistance`, 200 × 200', 'the log-domain method in JavaScript', ours, theirs);
}

function latticeRow(): string[] {
  const [a, b] = [chain(64), chain(64)];
  const theirs = () => logDomainSop(a, b, 1, new Float64Array(65 * 65));
  return raceRow('`lattice`, 64 × 64', 'the same', () => lattice(a, b), theirs);
}

function levenshteinRow(length: number, count: number): string[] {
  const pairs = Array.from({ length: count }, () => [word(length), word(length)] as const);
  // Two loops, so that each call site sees one function, as in a user's code.
  const ours = () => pairs.reduce((sum, [a, b]) => sum + levenshtein(a, b), 0);
  const theirs = () => pairs.reduce((sum, [a, b]) => sum + distance(a, b), 0);
  assert.equal(ours(), theirs());
  return raceRow(
    `\`levenshtein\`, ${length.toLocaleString('en')} symbols`,
    '`fastest-levenshtein`',
    ours,
    theirs,
    count,
  );
}

export const sequenceRows = (): string[][] => [
  distanceRow(),
  latticeRow(),
  corpusRow(),
  levenshteinRow(8, 1000),
  levenshteinRow(32, 1000),
  levenshteinRow(1000, 10),
];
