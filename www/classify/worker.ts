import { chooseMeasure, classicalMds, Corpus, type Measure, type Validation } from 'sumpaths';
import { serve } from '../shared/job.js';
import { guessColumns, itemsOf, readColumns, type ColumnChoice } from './columns.js';
import { sampleOf } from './sample.js';
import { SETS } from './sets.js';

const THETAS = [0.1, 0.3, 1, 2, 4, 10, 30];

export interface Request {
  /** The name of a built-in set, or a file. */
  data: string | File;
  /** Columns that are not given are guessed. */
  columns: Partial<ColumnChoice>;
  kind: 'sopDistance' | 'sopSimilarity' | 'embeddedScore';
}

export interface Result extends Validation<string> {
  labels: string[];
  /** How many labelled sequences there are, sampled or not. */
  total: number;
  remarks: string[];
  settings: number[];
  points: number[][];
}

/** A file's columns are reported before the work starts, so that they can be changed even if it fails. */
export type Report = { columns?: { names: string[]; chosen: ColumnChoice }; result?: Result };

async function itemsFor({ data, columns }: Request, report: (report: Report, done: number) => void) {
  if (typeof data === 'string') return { items: SETS[data]?.() ?? [], remarks: [] };
  const table = readColumns(await data.arrayBuffer(), data.name);
  const chosen = { ...guessColumns(table), ...columns };
  report({ columns: { names: [...table.columns.keys()], chosen } }, 0);
  return itemsOf(table, chosen);
}

serve<Request, Report>(async (request, report) => {
  const { kind } = request;
  const all = await itemsFor(request, report);
  const { items, remarks } = sampleOf(all.items);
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
    onProgress: (done) => report({}, 0.9 * done),
  });
  const points = classicalMds(new Corpus(sequences, chosen.measure));
  const total = all.items.length;
  report(
    { result: { ...chosen, labels, total, remarks: [...all.remarks, ...remarks], settings, points } },
    1,
  );
});
