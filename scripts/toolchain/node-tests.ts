import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root } from './shell.js';

/** The test files in a folder of `tests`. Node 20 takes no patterns, and the shell of Windows expands none. */
export const testFiles = (folder: string): string[] =>
  readdirSync(join(root, 'tests', folder))
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => join('tests', folder, name));

/** By default Node's runner leaves a core idle, so on two cores it runs one file at a time. */
export const nodeTestArguments = (files: string[]): string[] => [
  ...['--import', 'tsx', '--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`],
  ...files,
];
