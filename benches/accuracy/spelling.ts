// How often `nearest` puts the right word first for a real misspelling. Ties go to the earlier word, as for any user.
import { Corpus, type Measure } from 'sumpaths';
import { english } from 'sumpaths/english';
import { DID_YOU_MEAN } from '../../www/shared/did-you-mean.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { readPairs } from '../support/data.js';
import { percent, printTable, rounded } from '../support/table.js';

const MEASURES: Record<string, Measure> = {
  'Plain `levenshtein`': { kind: 'levenshtein' },
  'With `transpositions` and `ignore`': { ...DID_YOU_MEAN, costs: undefined },
  'The recipe': DID_YOU_MEAN,
};
const SHOWN = 5;

interface Case {
  typed: string;
  right: string;
  /** Whether it is in the half that the recipe's costs were chosen on. */
  isTuning: boolean;
}

function printSearch(title: string, words: string[], cases: Case[]): void {
  const heldOut = cases.filter(({ isTuning }) => !isTuning);
  const rows = Object.entries(MEASURES).map(([name, measure]) => {
    using corpus = new Corpus(words, measure);
    const before = process.cpuUsage();
    const placeOf = ({ typed, right }: Case) =>
      corpus.nearest(typed, SHOWN).findIndex(({ index }) => words[index] === right);
    const places = new Map(cases.map((one) => [one, placeOf(one)]));
    const milliseconds = process.cpuUsage(before).user / 1000 / cases.length;
    const first = (some: Case[]) => percent(some.filter((one) => places.get(one) === 0).length, some.length);
    const shown = percent(cases.filter((one) => places.get(one) !== -1).length, cases.length);
    return [name, first(cases), first(heldOut), shown, rounded(milliseconds)];
  });
  printTable(
    `Did you mean: ${cases.length} misspellings, ${heldOut.length} of them held out, among ${words.length} ${title}`,
    ['Measure', 'First, %', 'First, held out, %', `In the first ${SHOWN}, %`, 'CPU ms a query'],
    rows,
  );
}

export function printSpelling(folder: string): void {
  const pairs = readPairs(folder, 'misspellings_wikipedia.tsv');
  const corrections = [...new Set(pairs.map(([, right]) => right))];
  const tuning = new Set(shuffled(corrections, seeded(19)).slice(0, corrections.length / 2));
  const cases = pairs.map(([typed, right]) => ({ typed, right, isTuning: tuning.has(right) }));
  printSearch('corrections', corrections, cases);

  const commonestFirst = [...english].sort((a, b) => b[1] - a[1]).map(([word]) => word);
  const known = new Set(commonestFirst);
  const small = cases.map((one) => ({
    ...one,
    typed: one.typed.toLowerCase(),
    right: one.right.toLowerCase(),
  }));
  printSearch(
    'English words',
    commonestFirst,
    small.filter(({ typed, right }) => known.has(right) && typed !== right),
  );
}
