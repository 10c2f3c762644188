// Compiles the crate to wasm. All modules share one target folder, and so their compiled dependencies.
import { copyFileSync, existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { announce, output, root, runAside, type Environment } from '../toolchain/shell.js';
import { WASM_TARGET } from '../toolchain/wasm.js';
import { contentsOf, makeOnce } from './stamp.js';

export interface Recipe {
  features: string;
  /** For rustc, on this crate alone. */
  flags?: string[];
}

/** Cargo remembers only the last module that it linked, so it cannot tell that the others are up to date. */
const SOURCES = ['Cargo.toml', 'Cargo.lock', 'src', 'models', 'scripts/package/cargo.ts'];

// wasm-bindgen uses the features that the linker lists. Multi-value is left out: before a module can start, V8
// compiles a wrapper for each signature that returns several values, which takes longer than checking all its code.
const LINK = [
  '-Clink-arg=--no-check-features',
  '-Clink-arg=--features=simd128,bulk-memory,mutable-globals,nontrapping-fptoint,reference-types,sign-ext',
];

/** Panic messages hold the paths of dependencies, which must not name the machine that built the package. */
async function anonymousPaths(env: Environment): Promise<string[]> {
  await runAside('cargo', ['fetch', '--locked', '--target', WASM_TARGET], { env });
  const registries = join(env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/cache');
  const names = existsSync(registries) ? readdirSync(registries) : [];
  return names.map((name) => `--remap-path-prefix=${join(registries, '../src', name)}=crates`);
}

async function link(
  { features, flags = [] }: Recipe,
  destination: string,
  compiler: Environment,
): Promise<void> {
  announce(`Compiling to wasm, with the features ${features}`);
  // These replace the flags in .cargo/config.toml and any in RUSTFLAGS, so SIMD is asked for again.
  const shared = ['-Ctarget-feature=+simd128', ...(await anonymousPaths(compiler))];
  const folder = resolve(root, compiler.CARGO_TARGET_DIR ?? 'target', 'package');
  const place = ['--target', WASM_TARGET, '--target-dir', folder];
  // Beside an rlib, cargo would compile every public function and skip link-time optimisation.
  const only = ['--lib', '--crate-type', 'cdylib', '--features', features];
  await runAside(
    'cargo',
    ['rustc', '--quiet', '--locked', '--release', ...place, ...only, '--', ...LINK, ...flags],
    {
      env: { ...compiler, CARGO_ENCODED_RUSTFLAGS: shared.join('\x1f') },
    },
  );
  copyFileSync(join(folder, WASM_TARGET, 'release/sumpaths.wasm'), destination);
}

let queue = Promise.resolve();

/** Calls take turns, since cargo writes every module to the same file. */
export function compile(recipe: Recipe, destination: string, compiler: Environment): Promise<void> {
  const inputs = [
    output('rustc', ['--version'], { env: compiler }) ?? '',
    JSON.stringify(recipe),
    ...contentsOf(...SOURCES),
  ];
  return (queue = queue.then(() => makeOnce(destination, inputs, () => link(recipe, destination, compiler))));
}
