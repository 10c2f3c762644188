// Spelling correction with learned edit models.
import { Corpus, EditModel, type Measure, type TrainingOptions } from 'sumpaths';
import { readPairs } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { percent, printTable } from '../support/table.js';
import { mean, withProgress, type Experiment } from './experiment.js';

export const spelling: Experiment = ({ folder, isQuick }) => {
  const all = shuffled(readPairs(folder, 'misspellings_wikipedia.tsv'), seeded(6));
  const words = [...new Set(all.map(([, word]) => word))];
  const taught = new Set(words.slice(0, words.length / 2));
  const training = all.filter(([, word]) => taught.has(word));
  const test = all.filter(([, word]) => !taught.has(word)).slice(0, isQuick ? 200 : undefined);
  const row = (name: string, distances: (misspelling: string) => Float64Array) => {
    // A tie earns what choosing at random among the tied words would.
    const credits = Array.from(withProgress(name, test), ([misspelling, word]) => {
      const scores = distances(misspelling);
      const least = Math.min(...scores);
      return scores[words.indexOf(word)] === least ? 1 / scores.filter((score) => score === least).length : 0;
    });
    return [name, percent(mean(credits), 1)];
  };
  const byCorpus = (name: string, measure: Measure) => {
    const corpus = new Corpus(words, measure);
    return row(name, (misspelling) => corpus.scores(misspelling));
  };
  const byChannel = (name: string, options: TrainingOptions) => {
    const model = EditModel.train(
      training.map(([misspelling, word]) => [word, misspelling]),
      options,
    );
    return row(name, (misspelling) =>
      Float64Array.from(words, (word) => -model.logProbability(word, misspelling)),
    );
  };
  printTable(
    `Spelling: ${test.length} misspellings of unseen words, among ${words.length} words`,
    ['Measure', 'Top-1 %'],
    [
      byCorpus('Levenshtein', { kind: 'levenshtein' }),
      byCorpus('p(word given misspelling), one state', {
        kind: 'editModel',
        model: EditModel.train(training),
      }),
      byChannel('p(misspelling given word), one state', {}),
      byChannel('p(misspelling given word), two states', { states: 2 }),
    ],
  );
};
