import { Recognizer, type RecognizerOptions } from 'sumpaths';
import { digits, lowercase, uppercase } from 'sumpaths/templates';
import { STROKE_SETS, type Sample, type StrokeSet } from '../support/data.js';
import { printTable } from '../support/table.js';
import { errorPercent, rounds, type Learner } from './protocol.js';

export type Sets = Record<StrokeSet, Sample[]>;

export function sumpaths(options?: RecognizerOptions): Learner {
  return (templates) => {
    const recognizer = new Recognizer(options).addAll(templates);
    return (strokes) => recognizer.recognize(strokes, { limit: 1 }).candidates[0]?.label;
  };
}

export function printErrors(title: string, sets: Sets, learners: [name: string, Learner][]): void {
  const cell = (samples: Sample[], learn: Learner) =>
    [1, 5].map((perClass) => errorPercent(rounds(samples, perClass), learn)).join(' / ');
  const rows = learners.map(([name, learn]) => [name, ...STROKE_SETS.map((set) => cell(sets[set], learn))]);
  printTable(`${title}: error % with 1 template a class / with 5`, ['Recogniser', ...STROKE_SETS], rows);
}

const inSplit = (samples: Sample[], name: string): Sample[] => samples.filter(({ split }) => split === name);

export function printPublishedTasks({ pendigits, uji1 }: Sets): void {
  const split = { templates: inSplit(pendigits, 'train'), tests: inSplit(pendigits, 'test') };
  const eachWriter = [...new Set(uji1.map(({ writer }) => writer))].map((leftOut) => ({
    templates: uji1.filter(({ writer }) => writer !== leftOut),
    tests: uji1.filter(({ writer }) => writer === leftOut),
  }));
  printTable(
    'Published tasks',
    ['Task', 'Error %'],
    [
      ["pendigits, the authors' split", errorPercent([split], sumpaths())],
      ['uji1, leaving one writer out', errorPercent(eachWriter, sumpaths())],
    ],
  );
}

export function printStarterSets({ pendigits, uji1 }: Sets): void {
  const written = (pattern: RegExp) =>
    uji1.flatMap(({ character = '', strokes }) =>
      pattern.test(character) ? [{ label: character, strokes }] : [],
    );
  const tasks = [
    ['`digits`', digits, 'pendigits, test split', inSplit(pendigits, 'test')],
    ['`digits`', digits, 'uji1 digits', written(/\d/)],
    ['`lowercase`', lowercase, 'uji1 lowercase', written(/[a-z]/)],
    ['`uppercase`', uppercase, 'uji1 uppercase', written(/[A-Z]/)],
  ] as const;
  const rows = tasks.map(([name, templates, task, tests]) => {
    return [name, templates.length, task, errorPercent([{ templates, tests }], sumpaths())];
  });
  printTable('Starter sets, with no other training', ['Set', 'Templates', 'Tested on', 'Error %'], rows);
}
