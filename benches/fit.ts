// Fits the recogniser's confidence and "no match", and writes src/gesture/fitted.in. Run it whenever the score changes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, root } from '../scripts/toolchain/shell.js';
import { ablationRecognizers } from './accuracy/internals.js';
import { episodes } from './fit/episodes.js';
import { fitLogistic, fitTemperature, logOdds, type Example } from './fit/regression.js';
import { percent, printTable } from './support/table.js';

await main(async () => {
  const [folder] = process.argv.slice(2);
  if (folder === undefined) throw new Error('Usage: npm run fit -- <data folder>');
  const teach = await ablationRecognizers();
  const groups = new Map<string, Example[]>();
  const rankings: { scores: number[]; right: number }[] = [];
  for (const { templates, options, trials } of episodes(folder)) {
    const recognizer = teach(templates, options);
    for (const { group, weight, label, strokes } of trials) {
      const { labels, scores, evidence } = recognizer.inspect(strokes);
      if (label !== null && labels.includes(label)) rankings.push({ scores, right: labels.indexOf(label) });
      // A taught gesture that gets the wrong label is an error whether or not it is rejected, so it is left out of the
      // fit.
      if (label !== null && labels[0] !== label) continue;
      groups
        .set(group, groups.get(group) ?? [])
        .get(group)
        ?.push({ evidence, isTaught: label !== null, weight });
    }
    recognizer.free();
  }

  const examples = [...groups.values()].flatMap((group) =>
    group.map((example) => ({ ...example, weight: example.weight / group.length })),
  );
  const weights = fitLogistic(examples);
  const fields = `label_temperature: ${fitTemperature(rankings).toFixed(3)}, weights: [${weights.map((weight) => weight.toFixed(3)).join(', ')}]`;
  writeFileSync(
    join(root, 'src/gesture/fitted.in'),
    `// Written by \`npm run fit\`.\nFitted { ${fields} }\n`,
  );

  const rows = [...groups].map(([name, group]) => {
    const refused = group.filter(({ evidence }) => logOdds(weights, evidence) < 0);
    return [name, group.length, percent(refused.length, group.length)];
  });
  printTable('The fit, on what it was fitted to', ['Drawings', 'Count', 'Refused, %'], rows);
});
