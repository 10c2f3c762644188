// Section 5.2 of Rieck and Laskov: clustering, recognition and outliers, on embeddings.
import {
  classicalMds,
  Classifier,
  completeLinkage,
  Corpus,
  embeddedWords,
  outlierScores,
  roc,
  type EmbeddedOptions,
  type Roc,
} from 'sumpaths';
import { readLabelled, type Labelled } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { percent, printTable } from '../support/table.js';
import { withProgress, type Experiment, type Settings } from './experiment.js';
import { savePlot } from './plot.js';

const MEASURES = ['euclidean', 'manhattan', 'jensenShannon', 'kulczynski2'] as const;

const STOP_WORDS = (
  'a about after also an and are as at be been before but by could for from had has have he if in into is it its last more ' +
  'no not of on one or other out over reuter said says so some than that the their there they this to up was we were when which who will with would'
).split(' ');

const corpusOf = (items: Labelled[], options: EmbeddedOptions) =>
  new Corpus(
    items.map(({ sequence }) => sequence),
    { kind: 'embeddedScore', values: 'frequency', ...options },
  );

function clusterTopics(articles: Labelled[], plots: string): void {
  const documents = new Map<string, number>();
  for (const { sequence } of articles) {
    for (const { word } of embeddedWords(sequence, { language: { kind: 'words' } }))
      documents.set(String(word), (documents.get(String(word)) ?? 0) + 1);
  }
  const stopWords = [
    ...STOP_WORDS,
    ...[...documents].flatMap(([word, count]) => (count === 1 ? [word] : [])),
  ];
  const topics = [...new Set(articles.map(({ label }) => label))];
  const rows = MEASURES.slice(0, 3).map((measure) => {
    const matrix = corpusOf(articles, { measure, language: { kind: 'words', stopWords } }).matrix();
    const { clusters } = completeLinkage(matrix, { clusters: topics.length });
    const counts = topics.map((_, cluster) =>
      topics.map(
        (topic) =>
          articles.filter(({ label }, index) => label === topic && clusters[index] === cluster).length,
      ),
    );
    if (measure === 'jensenShannon') {
      const points = classicalMds(matrix) as [number, number][];
      const series = topics.map((name) => ({
        name,
        points: points.filter((_, index) => articles[index]?.label === name).map(([x, y]) => [x, y] as const),
      }));
      savePlot(plots, 'reuters-map', {
        x: { label: 'Jensen-Shannon, first axis' },
        y: { label: 'second axis' },
        series,
        isScatter: true,
      });
    }
    return [
      measure,
      percent(
        counts.reduce((sum, cluster) => sum + Math.max(...cluster), 0),
        articles.length,
      ),
      ...counts.map((cluster) => cluster.join(' / ')),
    ];
  });
  printTable(
    `Reuters in four clusters: ${topics.join(' / ')}`,
    ['Distance', 'Purity %', '1', '2', '3', '4'],
    rows,
  );
}

/** One ROC curve for each measure, as a plot and as a row of areas. */
function compare(
  { plots }: Settings,
  file: string,
  task: string,
  curve: (measure: (typeof MEASURES)[number]) => Roc,
): string[] {
  const curves = Array.from(withProgress(task, MEASURES), curve);
  const series = curves.map(({ points }, index) => ({
    name: MEASURES[index] ?? '',
    points: points
      .filter((_, at) => at % Math.ceil(points.length / 150) === 0 || at === points.length - 1)
      .map((point) => [point.falsePositiveRate, point.truePositiveRate] as const),
  }));
  savePlot(plots, file, {
    x: { label: `false positive rate: ${task}` },
    y: { label: 'true positive rate' },
    series,
  });
  return [task, ...curves.map(({ area }) => area.toFixed(3))];
}

/** The items labelled `usual`, with outliers added to make up the fraction `share` of the result. */
function withOutliers(
  items: Labelled[],
  usual: string,
  isOutlier: (label: string) => boolean,
  share: number,
): Labelled[] {
  const most = items.filter(({ label }) => label === usual);
  return [
    ...most,
    ...items
      .filter(({ label }) => isOutlier(label))
      .slice(0, Math.round((share / (1 - share)) * most.length)),
  ];
}

export const applications: Experiment = (settings) => {
  const read = (name: string) =>
    shuffled(readLabelled(settings.folder, name), seeded(52)).slice(0, settings.isQuick ? 600 : undefined);
  const articles = read('reuters_4topics.jsonl').map(({ label, sequence }) => ({
    label,
    sequence: sequence.toLowerCase(),
  }));
  clusterTopics(articles, settings.plots);

  const windows = read('uci_splice.tsv');
  const isSite = (label: string) => label !== 'N';
  const [training, test] = [windows.slice(0, windows.length / 2), windows.slice(windows.length / 2)];
  const supervised = (samePosition: boolean) => (measure: (typeof MEASURES)[number]) => {
    const corpus = corpusOf(training, {
      measure,
      language: { kind: 'kgrams', k: samePosition ? 3 : 6 },
      weights: { samePosition },
    });
    const classifier = new Classifier<boolean>({ k: 15, bags: 10 }).fit(
      corpus,
      training.map(({ label }) => isSite(label)),
    );
    return roc(
      test.map(({ sequence }) => classifier.decide(sequence).scores.get(true) ?? 0),
      test.map(({ label }) => isSite(label)),
    );
  };
  const unsupervised =
    (items: Labelled[], k: number, score: 'gamma' | 'zeta') => (measure: (typeof MEASURES)[number]) =>
      roc(
        outlierScores(corpusOf(items, { measure, language: { kind: 'kgrams', k } }), { k: 20 })[score],
        items.map(({ label }) => label !== items[0]?.label),
      );
  printTable(
    'Areas under the ROC curve',
    ['Task', ...MEASURES],
    [
      compare(settings, 'splice-supervised', 'splice sites, bagged k-NN, 6-grams', supervised(false)),
      compare(settings, 'splice-positions', 'splice sites, 3-grams at their positions', supervised(true)),
      compare(
        settings,
        'splice-unsupervised',
        'splice sites as 10%, Gamma, 6-grams',
        unsupervised(withOutliers(windows, 'N', isSite, 0.1), 6, 'gamma'),
      ),
      compare(
        settings,
        'reuters-outliers',
        'coffee as 5% of trade, Zeta, 5-grams',
        unsupervised(
          withOutliers(articles, 'trade', (label) => label === 'coffee', 0.05),
          5,
          'zeta',
        ),
      ),
    ],
  );
};
