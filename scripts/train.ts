import { resolve } from 'node:path';
import { trainerPython, trainingFolder } from './toolchain/python.js';
import { main, run } from './toolchain/shell.js';

const MODELS = ['gesture', 'text'];

await main(() => {
  const [folder, model, ...options] = process.argv.slice(2);
  if (folder === undefined || (model !== undefined && !MODELS.includes(model)))
    throw new Error(`Usage: npm run train -- <data folder> [${MODELS.join(' | ')} [--help]]`);
  const data = resolve(process.env.INIT_CWD ?? '.', folder);
  for (const name of model === undefined ? MODELS : [model])
    run(trainerPython(), ['-m', `trainer.${name}`, data, ...options], { cwd: trainingFolder });
});
