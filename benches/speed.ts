import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { main } from '../scripts/toolchain/shell.js';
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
    options: { grid: { type: 'boolean' }, reading: { type: 'boolean' } },
    allowPositionals: true,
  });
  const [folder] = positionals;
  console.log(`Node ${process.version} on ${cpus()[0]?.model ?? 'an unknown processor'}`);
  if (values.reading) return printReading();
  printGrid(folder);
  if (values.grid) return;
  const rows = [
    ...sequenceRows(),
    ...embeddingRows(),
    ...editModelRows(),
    await parallelRow(),
    ...(folder === undefined ? [] : [cyclicRow(folder), ...gestureRows(folder)]),
  ];
  printTable('Speed', ['Work', 'µs', 'Beside', 'µs', 'Times as fast'], rows);
  printReading();
  printCyclicGrowth();
  printSubstringGrowth();
  printMemory();
  printGrowth();
  printSizes();
  if (folder === undefined) console.log('\nFor the rows on real data: npm run bench -- <data folder>');
});
