import { digits, lowercase, uppercase } from 'sumpaths/templates';
import { readJsonLines, STROKE_SETS, type Sample, type StrokeSet } from '../support/data.js';
import { printTable } from '../support/table.js';
import { errorPercents, halfOfWriters, rounds, sumpaths, type Learner } from './protocol.js';

export type Sets = Record<StrokeSet, Sample[]>;

export const STARTER_SETS = { digits, uppercase, lowercase };

export const readUnipen = (folder: string, name: string): Sample[] =>
  readJsonLines(folder, 'unipen', `${name}.jsonl`);

/** Two rows of error rates: that of the first candidate, and that of `label`. */
function errorRows(sets: Sets, learn: Learner, choose = (samples: Sample[]) => samples) {
  const errors = STROKE_SETS.map((set) =>
    [1, 5].map((perClass) => errorPercents(rounds(choose(sets[set]), perClass), learn)),
  );
  const row = (kind: 'first' | 'label') => errors.map((cell) => cell.map((error) => error[kind]).join(' / '));
  return { first: row('first'), label: row('label') };
}

const printErrors = (title: string, rows: string[][]): void =>
  printTable(`${title}: error % with 1 template a class / with 5`, ['', ...STROKE_SETS], rows);

export function printFewExamples(sets: Sets): void {
  const all = errorRows(sets, sumpaths());
  const heldOut = errorRows(sets, sumpaths(), (samples) => halfOfWriters(samples, 'held out'));
  printErrors('Few examples', [
    ['First candidate', ...all.first],
    ['`label`', ...all.label],
    ['First candidate, held-out writers', ...heldOut.first],
    ['`label`, held-out writers', ...heldOut.label],
  ]);
}

export function printFirstCandidates(title: string, sets: Sets, learners: [name: string, Learner][]): void {
  printErrors(
    title,
    learners.map(([name, learn]) => [name, ...errorRows(sets, learn).first]),
  );
}

export function printPublishedTasks({ pendigits, uji1 }: Sets): void {
  const inSplit = (name: string) => pendigits.filter(({ split }) => split === name);
  const eachWriter = [...new Set(uji1.map(({ writer }) => writer))].map((leftOut) => ({
    templates: uji1.filter(({ writer }) => writer !== leftOut),
    tests: uji1.filter(({ writer }) => writer === leftOut),
  }));
  const tasks = {
    "pendigits, the authors' split": [{ templates: inSplit('train'), tests: inSplit('test') }],
    'uji1, leaving one writer out': eachWriter,
  };
  const rows = Object.entries(tasks).map(([name, task]) => [name, errorPercents(task, sumpaths()).first]);
  printTable('Published tasks', ['Task', 'Error %'], rows);
}

export function printStarterSets(folder: string): void {
  const rows = Object.entries(STARTER_SETS).map(([name, templates]) => {
    const all = readUnipen(folder, name);
    const errors = [all, halfOfWriters(all, 'held out')].map((tests) =>
      errorPercents([{ templates, tests }], sumpaths()),
    );
    return [`\`${name}\``, templates.length, ...errors.flatMap(({ first, label }) => [first, label])];
  });
  const header = ['Set', 'Templates', 'First candidate', '`label`', 'Held out: first candidate', '`label`'];
  printTable('Starter sets on UNIPEN: error %', header, rows);
}

export function printLargeVocabulary(folder: string): void {
  const read = (name: string) => readJsonLines<Sample>(folder, 'open', `${name}.jsonl`);
  const sharedWith = (samples: Sample[], others: Sample[]) => {
    const labels = new Set(others.map(({ label }) => label));
    return samples.filter(({ label }) => labels.has(label));
  };
  const [drawn, models] = [read('tomoe-ja'), read('kanjivg')];
  const [templates, all] = [sharedWith(models, drawn), sharedWith(drawn, models)];
  // This set has no writers to hold out, so every other drawing is held out instead.
  const heldOut = sharedWith(
    drawn.filter((_, index) => index % 2 === 1),
    models,
  );
  const rows = Object.entries({ 'tomoe-ja': all, 'its held-out half': heldOut }).map(([name, tests]) => {
    const { first, label } = errorPercents([{ templates, tests }], sumpaths());
    return [name, tests.length, first, label];
  });
  printTable(
    `${templates.length} KanjiVG templates: error %`,
    ['Tested on', 'Drawings', 'First candidate', '`label`'],
    rows,
  );
}
