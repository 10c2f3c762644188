import assert from 'node:assert';
import { distance } from 'fastest-levenshtein';
import { Corpus, lattice, sopDistance } from 'sumpaths';
import { logDomainSop } from '../peers/log-domain.js';
import { randomText, seeded } from '../support/random.js';
import { raceRow } from '../support/timing.js';

const random = seeded(2011);
const chain = (length: number): string => randomText(length, '01234567', random);

/** One query against each sequence, the way a user of `fastest-levenshtein` would write it. */
function levenshteinScores(query: string, sequences: string[]): Float64Array {
  const scores = new Float64Array(sequences.length);
  for (let index = 0; index < sequences.length; index++)
    scores[index] = distance(query, sequences[index] as string);
  return scores;
}

function corpusRow(): string[] {
  const query = chain(32);
  const sequences = Array.from({ length: 1000 }, () => chain(32));
  const corpus = new Corpus(sequences, { kind: 'sopDistance', theta: 1 });
  return raceRow(
    '`Corpus.scores`, SoP at θ = 1, 32 symbols against 1,000',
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

export const sequenceRows = (): string[][] => [corpusRow(), distanceRow(), latticeRow()];
