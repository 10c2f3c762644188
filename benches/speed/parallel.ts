import { Corpus, parallelMatrix } from 'sumpaths';
import { randomText, seeded } from '../../tests/support/random.js';
import { rounded } from '../support/table.js';

const TRIALS = 5;

async function microseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return 1000 * (performance.now() - start);
}

export async function parallelRow(): Promise<string[]> {
  const random = seeded(8);
  const sequences = Array.from({ length: 500 }, () => randomText(200, '01234567', random));
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let trial = 0; trial < TRIALS; trial++) {
    ours.push(await microseconds(() => parallelMatrix(sequences, { kind: 'sopDistance' }, { workers: 2 })));
    theirs.push(await microseconds(() => new Corpus(sequences).matrix()));
  }
  const [shared = NaN, alone = NaN] = [ours, theirs].map((times) => times.sort((a, b) => a - b)[TRIALS >> 1]);
  return [
    '`parallelMatrix`, 2 workers, SoP, 500 × 200 symbols',
    rounded(shared),
    '`Corpus.matrix`',
    rounded(alone),
    `${(alone / shared).toPrecision(3)}×`,
  ];
}
