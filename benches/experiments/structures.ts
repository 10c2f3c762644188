// Section 5.1 of Rieck and Laskov: comparisons a second against k, for each structure.
import { Corpus, type Measure } from 'sumpaths';
import { readLabelled } from '../support/data.js';
import { seeded, shuffled } from '../../support/random.js';
import { printTable, rounded } from '../support/table.js';
import { withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';

const SETS = [
  { name: 'dna', file: 'uci_splice.tsv', kind: 'kgrams', ks: [1, 3, 5, 8, 12, 19] },
  { name: 'protein', file: 'pfam_families.fasta', kind: 'kgrams', ks: [1, 3, 5, 8, 12, 19] },
  { name: 'reuters', file: 'reuters_4topics.jsonl', kind: 'kgrams', ks: [1, 3, 5, 8, 12, 19] },
  { name: 'reuters-words', file: 'reuters_4topics.jsonl', kind: 'words', ks: [1, 2, 3, 4, 6, 8] },
] as const;

/** With the embedding, over half of a Manhattan matrix. Undefined if the structure cannot serve. */
function comparisonsPerSecond(sequences: string[], measure: Measure): number | undefined {
  const start = performance.now();
  try {
    using corpus = new Corpus(sequences, measure);
    corpus.matrix();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  return (500 * sequences.length * (sequences.length + 1)) / (performance.now() - start);
}

export const structures: Experiment = ({ folder, isQuick, plots }) => {
  for (const { name, file, kind, ks } of SETS) {
    const size = (file.startsWith('reuters') ? 150 : 500) / (isQuick ? 3 : 1);
    const sequences = shuffled(readLabelled(folder, file), seeded(8))
      .slice(0, size)
      .map(({ sequence }) => sequence);
    const rates = (['array', 'trie', 'suffixArray'] as const).map((structure) => ({
      structure,
      byLength: Array.from(withProgress(`${name}, ${structure}`, ks), (k) =>
        comparisonsPerSecond(sequences, { kind: 'embeddedScore', structure, language: { kind, k } }),
      ),
    }));
    const rows = rates.map(({ structure, byLength }) => [
      structure,
      ...byLength.map((rate) => (rate ? rounded(rate / 1000) : 'too long')),
    ]);
    printTable(
      `${name}, ${sequences.length} sequences: thousand comparisons a second`,
      ['Structure', ...ks.map((k) => `k = ${k}`)],
      rows,
    );
    const series = rates.map(({ structure, byLength }) => ({
      name: structure,
      points: byLength.map((rate, at) => [ks[at] ?? 0, rate ?? NaN] as const),
    }));
    savePlot(plots, `structures-${name}`, {
      x: { label: `k (${name})` },
      y: { label: 'comparisons a second', isLog: true },
      series,
    });
  }
};
