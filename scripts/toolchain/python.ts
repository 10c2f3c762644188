import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { condaCreate, hasMicromamba } from './conda.js';
import { announce, cache, root, run } from './shell.js';

export const trainingFolder = join(root, 'training');

const isWindows = process.platform === 'win32';
const venvPython = (home: string): string => join(home, isWindows ? 'Scripts/python.exe' : 'bin/python');
const condaPython = (home: string): string => join(home, isWindows ? 'python.exe' : 'bin/python');

/** The folder of an environment that is made once for each version of the file that pins it. */
function ensureEnvironment(pins: string, make: (home: string, pins: string) => void): string {
  const path = join(trainingFolder, pins);
  const home = join(
    cache,
    `python-${createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, 12)}`,
  );
  const stamp = join(home, 'installed');
  if (!existsSync(stamp)) {
    announce(`Installing what training/${pins} lists (once)`);
    rmSync(home, { recursive: true, force: true });
    make(home, path);
    writeFileSync(stamp, '');
  }
  return home;
}

function installLinters(home: string, pins: string): void {
  run(isWindows ? 'python' : 'python3', ['-m', 'venv', home]);
  run(venvPython(home), ['-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '-r', pins]);
}

export const NO_TRAINER = 'Install micromamba, or set TRAINER_PYTHON to a Python that has PyTorch and NumPy';

function installTrainer(home: string, pins: string): void {
  if (!hasMicromamba()) throw new Error(NO_TRAINER);
  run('micromamba', [...condaCreate(home), '--file', pins]);
}

/** A Python with ruff and mypy. */
export const linterPython = (): string => venvPython(ensureEnvironment('linters.txt', installLinters));

export const canHaveTrainer = (): boolean => process.env.TRAINER_PYTHON !== undefined || hasMicromamba();

/** A Python with PyTorch. */
export const trainerPython = (): string =>
  process.env.TRAINER_PYTHON ?? condaPython(ensureEnvironment('environment.yml', installTrainer));
