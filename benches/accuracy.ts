import { parseArgs } from 'node:util';
import { main } from '../scripts/toolchain/shell.js';
import { printClosedShapes } from './accuracy/closed.js';
import {
  printErrors,
  printPublishedTasks,
  printStarterSets,
  sumpaths,
  type Sets,
} from './accuracy/errors.js';
import { printNoMatch, printReliability } from './accuracy/no-match.js';
import { printParts } from './accuracy/parts.js';
import { dollarP } from './peers/dollar-p.js';
import { readStrokeSet, STROKE_SETS } from './support/data.js';

await main(async () => {
  const options = { parts: { type: 'boolean' }, peer: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [folder] = positionals;
  if (folder === undefined) throw new Error('Usage: npm run accuracy -- <data folder> [--parts] [--peer]');
  const sets = Object.fromEntries(STROKE_SETS.map((name) => [name, readStrokeSet(folder, name)])) as Sets;

  printErrors('Few examples', sets, [['sumpaths', sumpaths()]]);
  printPublishedTasks(sets);
  printStarterSets(sets);
  printClosedShapes(sets.dollar1);
  printNoMatch(sets);
  printReliability(sets);
  if (values.parts) await printParts(sets);
  if (values.peer) printErrors('Peer', sets, [['$P (`outlines`)', dollarP]]);
});
