import { parseArgs } from 'node:util';
import { main } from '../scripts/toolchain/shell.js';
import { applications } from './experiments/applications.js';
import { classification } from './experiments/classification.js';
import { cyclicClassification } from './experiments/cyclic-classification.js';
import { cyclicEstimates } from './experiments/cyclic-estimates.js';
import type { Experiment } from './experiments/experiment.js';
import { promoters } from './experiments/promoters.js';
import { spelling } from './experiments/spelling.js';
import { structures } from './experiments/structures.js';

const EXPERIMENTS: Record<string, Experiment> = {
  'cyclic-estimates': cyclicEstimates,
  'cyclic-classification': cyclicClassification,
  structures,
  promoters,
  spelling,
  classification,
  applications,
};

await main(async () => {
  const options = {
    quick: { type: 'boolean' },
    only: { type: 'string', multiple: true },
    plots: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [folder] = positionals;
  const chosen = (values.only ?? Object.keys(EXPERIMENTS)).map((name) => EXPERIMENTS[name]);
  if (folder === undefined || chosen.includes(undefined)) {
    const names = Object.keys(EXPERIMENTS).join(' | ');
    throw new Error(
      `Usage: npm run experiments -- <data folder> [--quick] [--only ${names}] [--plots <folder>]`,
    );
  }
  for (const experiment of chosen)
    await experiment?.({ folder, isQuick: values.quick ?? false, plots: values.plots ?? 'build/plots' });
});
