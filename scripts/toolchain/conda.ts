import { output } from './shell.js';

export const hasMicromamba = (): boolean => output('micromamba', ['--version']) !== undefined;

/** The arguments of `micromamba` that make an environment from conda-forge alone. The packages follow them. */
export const condaCreate = (home: string): string[] => [
  ...['create', '--yes', '--quiet', '--prefix', home],
  ...['--override-channels', '--channel', 'conda-forge'],
];
