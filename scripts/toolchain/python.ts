import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce, cache, output, root, run } from './shell.js';

export const trainingFolder = join(root, 'training');

const pythonIn = (home: string): string =>
  join(home, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');

/** The Python of an environment that is made once for each version of the file that pins it. */
function ensureEnvironment(pins: string, make: (home: string, pins: string) => void): string {
  const path = join(trainingFolder, pins);
  const home = join(
    cache,
    `python-${createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 12)}`,
  );
  const stamp = join(home, 'installed');
  if (!existsSync(stamp)) {
    announce(`Installing what training/${pins} lists (once)`);
    make(home, path);
    writeFileSync(stamp, '');
  }
  return pythonIn(home);
}

/** A Python with ruff and mypy. */
export const linterPython = (): string =>
  ensureEnvironment('linters.txt', (home, pins) => {
    run('python3', ['-m', 'venv', '--clear', home]);
    run(pythonIn(home), ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', pins]);
  });

/** A Python with PyTorch. */
export const trainerPython = (): string =>
  process.env.TRAINER_PYTHON ??
  ensureEnvironment('environment.yml', (home, pins) => {
    if (output('micromamba', ['--version']) === undefined)
      throw new Error('Install micromamba, or set TRAINER_PYTHON to a Python that has PyTorch and NumPy');
    run('micromamba', ['create', '--yes', '--quiet', '--prefix', home, '--file', pins]);
  });
