// Section 5.1 of Rieck and Laskov: comparisons a second against k, for each structure.
import { Corpus, type Measure } from 'sumpaths';
import { readLabelled } from '../support/data.js';
import { seeded, shuffled } from '../../tests/support/random.js';
import { printTable, rounded } from '../support/table.js';
import { meanCpuSeconds } from './cpu-time.js';
import { withProgress, type Experiment } from './experiment.js';
import { savePlot } from './plot.js';

/** The number of sequences in each set, as in the paper. */
const SEQUENCES = 500;
const ODD_LENGTHS = [1, 3, 5, 7, 9, 11, 13, 15, 17, 19];

const SETS = [
  { name: 'dna', file: 'uci_splice.tsv', kind: 'kgrams', ks: ODD_LENGTHS },
  { name: 'protein', file: 'pfam_families.fasta', kind: 'kgrams', ks: ODD_LENGTHS },
  { name: 'reuters', file: 'reuters_4topics.jsonl', kind: 'kgrams', ks: [1, 3, 5, 9, 13, 19] },
  { name: 'reuters-words', file: 'reuters_4topics.jsonl', kind: 'words', ks: [1, 2, 3, 4, 6, 8] },
] as const;

/**
 * The rate over one triangle of a Manhattan distance matrix, including the time to embed. Undefined if the structure
 * refuses these words.
 */
function comparisonsPerSecond(sequences: string[], measure: Measure): number | undefined {
  try {
    const seconds = meanCpuSeconds(() => {
      using corpus = new Corpus(sequences, measure);
      corpus.matrix();
    });
    return (sequences.length * (sequences.length + 1)) / 2 / seconds;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export const structures: Experiment = ({ folder, isQuick, plots }) => {
  for (const { name, file, kind, ks } of SETS) {
    const sequences = shuffled(readLabelled(folder, file), seeded(8))
      .slice(0, isQuick ? SEQUENCES / 10 : SEQUENCES)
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
