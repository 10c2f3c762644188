import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { main } from '../scripts/toolchain/shell.js';
import { printAlignment } from './speed/alignment.js';
import { cyclicRow, printCyclicGrowth } from './speed/cyclic.js';
import { embeddingRows, printSubstringGrowth } from './speed/embeddings.js';
import { editModelRows } from './speed/edit-models.js';
import { gestureRows } from './speed/gestures.js';
import { printGrid } from './speed/grid.js';
import { printGrowth } from './speed/growth.js';
import { printMemory } from './speed/memory.js';
import { parallelRow } from './speed/parallel.js';
import { printReading } from './speed/reading.js';
import { sequenceRows } from './speed/sequences.js';
import { printSizes } from './speed/sizes.js';
import { printTable } from './support/table.js';

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string', multiple: true } },
    allowPositionals: true,
  });
  const [folder] = positionals;
  const printSpeed = async () => {
    const rows = [...sequenceRows(), ...embeddingRows(), ...editModelRows(), await parallelRow()];
    if (folder !== undefined) rows.push(cyclicRow(folder), ...gestureRows(folder));
    printTable('Speed', ['Work', 'µs', 'Beside', 'µs', 'Times as fast'], rows);
  };
  const parts: Record<string, () => unknown> = {
    grid: () => printGrid(folder),
    speed: printSpeed,
    alignment: printAlignment,
    reading: printReading,
    growth: () =>
      [printCyclicGrowth, printSubstringGrowth, printMemory, printGrowth].forEach((print) => print()),
    size: printSizes,
  };
  const unknown = values.only?.find((name) => !(name in parts));
  if (unknown !== undefined) throw new Error(`--only takes ${Object.keys(parts).join(', ')}, not ${unknown}`);
  console.log(`Node ${process.version} on ${cpus()[0]?.model ?? 'an unknown processor'}`);
  for (const name of values.only ?? Object.keys(parts)) await parts[name]?.();
  if (folder === undefined) console.log('\nFor the rows on real data: npm run bench -- <data folder>');
});
