import assert from 'node:assert';
import { distance } from 'fastest-levenshtein';
import { cyclicDistance, cyclicSopDistance } from 'sumpaths';
import { readLetterContours } from '../support/data.js';
import { randomText, seeded, shuffled } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';
import { raceRow, time } from '../support/timing.js';

function overEveryRotation(a: string, b: string): number {
  const [long, short] = a.length >= b.length ? [a, b] : [b, a];
  let least = Infinity;
  for (let shift = 0; shift < short.length; shift++) {
    least = Math.min(least, distance(long, short.slice(shift) + short.slice(0, shift)));
  }
  return least;
}

export function cyclicRow(folder: string): string[] {
  const contours = shuffled(readLetterContours(folder), seeded(5)).map(({ sequence }) => sequence);
  const pairs = contours.slice(0, 20).map((a, index) => [a, contours[20 + index] ?? ''] as const);
  const ours = () => pairs.map(([a, b]) => cyclicDistance(a, b));
  const theirs = () => pairs.map(([a, b]) => overEveryRotation(a, b));
  assert.deepEqual(ours(), theirs());
  return raceRow(
    '`cyclicDistance`, two letter contours',
    '`fastest-levenshtein` on every rotation',
    ours,
    theirs,
    pairs.length,
  );
}

export function printCyclicGrowth(): void {
  const random = seeded(6);
  const lengths = [100, 200, 500, 1000];
  const pairs = lengths.map(
    (length) => [randomText(length, 'abcdef', random), randomText(length, 'abcdef', random)] as const,
  );
  const methods: Record<string, (a: string, b: string) => number> = {
    '`exact`, unit costs (branch and bound)': (a, b) => cyclicDistance(a, b),
    '`exact`, other costs (Maes)': (a, b) => cyclicDistance(a, b, { costs: { substitute: 1.5 } }),
    '`lower`, unit costs': (a, b) => cyclicDistance(a, b, { method: 'lower' }),
    '`upper` or `weighted`': (a, b) => cyclicDistance(a, b, { method: 'weighted' }),
    '`cyclicSopDistance`': (a, b) => cyclicSopDistance(a, b),
    '`fastest-levenshtein` on every rotation': overEveryRotation,
  };
  const rows = Object.entries(methods).map(([name, method]) => [
    name,
    ...pairs.map(([a, b]) => rounded(time(() => method(a, b), a.length > 200 ? 1 : 3) / 1000)),
  ]);
  printTable('Cyclic distances of random strings: ms by length', ['Method', ...lengths.map(rounded)], rows);
}
