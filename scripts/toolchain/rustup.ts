import { condaRust } from './conda-rust.js';
import { output, type Environment } from './shell.js';

const TIMEOUT_MS = 180_000;

/** Whether the command succeeded. It does not where rustup is missing, or cannot download. */
export const rustup = (...args: string[]): boolean =>
  output('rustup', args, { timeout: TIMEOUT_MS }) !== undefined;

/** The environment in which `cargo` is of a version such as 1.88, if rustup or conda-forge has it. */
export const olderRust = (version: string): Environment | undefined =>
  rustup('toolchain', 'install', version, '--profile', 'minimal', '--no-self-update')
    ? { ...process.env, RUSTUP_TOOLCHAIN: version }
    : condaRust(version);
