import { parseArgs } from 'node:util';
import { main } from '../scripts/toolchain/shell.js';
import { printClosedShapes } from './accuracy/closed.js';
import {
  printFewExamples,
  printFirstCandidates,
  printLargeVocabulary,
  printPublishedTasks,
  printStarterSets,
  type Sets,
} from './accuracy/errors.js';
import { printNoMatch, printReliability } from './accuracy/no-match.js';
import { printPages } from './accuracy/pages.js';
import { printParts } from './accuracy/parts.js';
import type { Learner } from './accuracy/protocol.js';
import { printDisturbances, printScenes } from './accuracy/real-ink.js';
import { printSentences } from './accuracy/sentences.js';
import { printSnapping } from './accuracy/snap.js';
import { printSpelling } from './accuracy/spelling.js';
import { printText } from './accuracy/text.js';
import { printUnfinished } from './accuracy/unfinished.js';
import { dollarP } from './peers/dollar-p.js';
import { gestureRows } from './speed/gestures.js';
import { readStrokeSet, STROKE_SETS } from './support/data.js';
import { printTable } from './support/table.js';

const peer: Learner = (templates) => {
  const recognize = dollarP(templates);
  return (strokes) => ({ first: recognize(strokes) });
};

const TABLES: Record<string, (sets: Sets, folder: string) => unknown> = {
  examples: printFewExamples,
  published: printPublishedTasks,
  starters: (_, folder) => printStarterSets(folder),
  vocabulary: (_, folder) => printLargeVocabulary(folder),
  disturbances: printDisturbances,
  scenes: printScenes,
  'no-match': printNoMatch,
  confidence: printReliability,
  closed: (sets) => printClosedShapes(sets.dollar1),
  snap: printSnapping,
  unfinished: (sets) => printUnfinished(sets.dollar1),
  speed: (_, folder) =>
    printTable('Speed', ['Work', 'µs', 'Beside', 'µs', 'Times as fast'], gestureRows(folder)),
  text: (_, folder) => printText(folder),
  sentences: (_, folder) => printSentences(folder),
  pages: (_, folder) => printPages(folder),
  spelling: (_, folder) => printSpelling(folder),
  parts: printParts,
  peer: (sets) => printFirstCandidates('Peer', sets, [['$P (`outlines`)', peer]]),
};

await main(async () => {
  const options = {
    parts: { type: 'boolean' },
    peer: { type: 'boolean' },
    only: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [folder] = positionals;
  // The last two are slow, and are printed only when asked for.
  const usual = Object.keys(TABLES).filter((name) =>
    name === 'parts' || name === 'peer' ? values[name] : true,
  );
  const names = values.only?.split(',') ?? usual;
  if (folder === undefined || names.some((name) => !Object.hasOwn(TABLES, name))) {
    const tables = Object.keys(TABLES).join(',');
    throw new Error(`Usage: npm run accuracy -- <data folder> [--parts] [--peer] [--only ${tables}]`);
  }
  const sets = Object.fromEntries(STROKE_SETS.map((name) => [name, readStrokeSet(folder, name)])) as Sets;
  for (const name of names) await TABLES[name]?.(sets, folder);
});
