import { chooseMeasure, classicalMds, Corpus, type Measure, type Validation } from 'sumpaths';
import { readSequences } from 'sumpaths/io';
import { serve } from '../shared/job.js';
import { SETS, type Item } from './sets.js';

/** A larger file is thinned evenly, so that the answer comes in seconds. */
const MOST_ITEMS = 400;
const THETAS = [0.1, 0.3, 1, 2, 4, 10, 30];

export interface Request {
  data: string | File;
  kind: 'sopDistance' | 'sopSimilarity' | 'embeddedScore';
}

export interface Result extends Validation<string> {
  labels: string[];
  /** How many sequences there were before thinning. */
  total: number;
  settings: number[];
  points: number[][];
}

async function readItems(data: string | File): Promise<Item[]> {
  if (typeof data === 'string') return SETS[data]?.() ?? [];
  return readSequences(await data.arrayBuffer()).map(({ label, sequence }, index) => {
    if (label === null) throw new Error(`Sequence ${index + 1} of ${data.name} has no label.`);
    return { label, sequence };
  });
}

serve<Request, Result | undefined>(async ({ data, kind }, report) => {
  const all = await readItems(data);
  const count = Math.min(all.length, MOST_ITEMS);
  const items = Array.from(
    { length: count },
    (_, index) => all[Math.floor((index * all.length) / count)] as Item,
  );
  const [sequences, labels] = [items.map(({ sequence }) => sequence), items.map(({ label }) => label)];
  const settings = kind === 'embeddedScore' ? [1, 2, 3, 4, 6, 8] : THETAS;
  const measures = settings.map((value): Measure =>
    kind === 'embeddedScore'
      ? { kind, measure: 'jensenShannon', values: 'frequency', language: { kind: 'kgrams', k: value } }
      : { kind, theta: value },
  );
  const chosen = await chooseMeasure(sequences, labels, {
    measures,
    workers: 0,
    onProgress: (done) => report(undefined, 0.9 * done),
  });
  report(
    {
      ...chosen,
      labels,
      total: all.length,
      settings,
      points: classicalMds(new Corpus(sequences, chosen.measure)),
    },
    1,
  );
});
