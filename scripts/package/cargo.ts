// Compiles the crate to wasm. All modules share one target folder, and so their compiled dependencies.
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { announce, output, root, runAside, type Environment } from '../toolchain/shell.js';
import { WASM_TARGET } from '../toolchain/wasm.js';
import { makeOnce } from './stamp.js';

const filesIn = (folder: string): string[] =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(join(root, path)).isFile())
    .sort();

/** Cargo remembers only the last module that it linked, so it cannot tell that the others are up to date. */
const sources = () =>
  ['Cargo.toml', 'Cargo.lock', 'scripts/package/cargo.ts', ...filesIn('src'), ...filesIn('models')].flatMap(
    (path) => [path, readFileSync(join(root, path))],
  );

/** Panic messages hold the paths of dependencies, which must not name the machine that built the package. */
async function anonymousPaths(env: Environment): Promise<string[]> {
  await runAside('cargo', ['fetch', '--locked', '--target', WASM_TARGET], { env });
  const registries = join(env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/cache');
  const names = existsSync(registries) ? readdirSync(registries) : [];
  return names.map((name) => `--remap-path-prefix=${join(registries, '../src', name)}=crates`);
}

async function link(features: string, destination: string, compiler: Environment): Promise<void> {
  announce(`Compiling to wasm, with the features ${features}`);
  // These replace the flags in .cargo/config.toml and any in RUSTFLAGS, so SIMD is asked for again.
  const flags = ['-Ctarget-feature=+simd128', ...(await anonymousPaths(compiler))];
  const folder = resolve(root, compiler.CARGO_TARGET_DIR ?? 'target', 'package');
  const place = ['--target', WASM_TARGET, '--target-dir', folder];
  // Beside an rlib, cargo would compile every public function and skip link-time optimisation.
  const only = ['--lib', '--crate-type', 'cdylib', '--features', features];
  await runAside('cargo', ['rustc', '--quiet', '--locked', '--release', ...place, ...only], {
    env: { ...compiler, CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f') },
  });
  copyFileSync(join(folder, WASM_TARGET, 'release/sumpaths.wasm'), destination);
}

let queue = Promise.resolve();

/** Calls take turns, since cargo writes every module to the same file. */
export function compile(features: string, destination: string, compiler: Environment): Promise<void> {
  const inputs = [output('rustc', ['--version'], { env: compiler }) ?? '', features, ...sources()];
  return (queue = queue.then(() =>
    makeOnce(destination, inputs, () => link(features, destination, compiler)),
  ));
}
