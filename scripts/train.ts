import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { digits, lowercase, uppercase } from '../js/entries/templates.js';
import { trainerPython, trainingFolder } from './toolchain/python.js';
import { main, root, run } from './toolchain/shell.js';

const MODELS = ['gesture', 'text', 'layout'];

/** The recogniser's data generator redraws these, and cannot read TypeScript. */
function writeStarterSets(): void {
  const lines = [...digits, ...lowercase, ...uppercase].map((template) => JSON.stringify(template));
  mkdirSync(join(root, 'build/training'), { recursive: true });
  writeFileSync(join(root, 'build/training/starters.jsonl.gz'), gzipSync(lines.join('\n')));
}

await main(() => {
  const [folder, model, ...options] = process.argv.slice(2);
  if (folder === undefined || (model !== undefined && !MODELS.includes(model)))
    throw new Error(`Usage: npm run train -- <data folder> [${MODELS.join(' | ')} [--help]]`);
  const data = resolve(process.env.INIT_CWD ?? '.', folder);
  writeStarterSets();
  for (const name of model === undefined ? MODELS : [model])
    run(trainerPython(), ['-m', `trainer.${name}`, data, ...options], { cwd: trainingFolder });
});
