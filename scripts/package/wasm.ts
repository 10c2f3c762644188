import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { announce, root, run, runNode, type Environment } from '../toolchain/shell.js';
import { WASM_TARGET } from '../toolchain/wasm.js';

// Not imported by a literal: the package gives its source as its types, which fails this project's checks.
const PACKER = 'lzma1';
const { compress } = (await import(PACKER)) as {
  compress: (bytes: Uint8Array, level: number) => Uint8Array;
};

/** The cargo features of each wasm build. */
const FEATURES = {
  full: 'wasm',
  gesture: 'wasm-gesture',
  text: 'wasm-text',
  ablation: 'wasm-gesture,ablation',
};

export type WasmBuild = keyof typeof FEATURES;

export const wasmFolder = (build: WasmBuild): string => join(root, 'build', build);

const OPTIMIZE = [
  '-O2',
  // Keeps the calls between which an engine can move to optimised code.
  '--one-caller-inline-max-function-size=100',
  ...['simd', 'bulk-memory', 'nontrapping-float-to-int', 'sign-ext', 'reference-types', 'multivalue'].map(
    (feature) => `--enable-${feature}`,
  ),
];

// Bundlers would try to follow the default path, to a file that entries have no use for.
const BIND = ['--target', 'web', '--omit-default-module-path'];

/** Makes the bindings, and the file that entries embed. They are kept while the compiler's output is the same. */
function finish(compiled: string, folder: string, env: Environment): void {
  const [bound, optimized] = [join(folder, 'sumpaths_bg.wasm'), join(folder, 'sumpaths.wasm')];
  const stamp = join(folder, 'sumpaths.sha256');
  const input = createHash('sha256').update(readFileSync(compiled)).update(OPTIMIZE.join()).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === input) return;
  run('wasm-bindgen', [compiled, ...BIND, '--out-dir', folder], { env });
  runNode('node_modules/binaryen/bin/wasm-opt', [bound, ...OPTIMIZE, '--strip-debug', '-o', optimized]);
  writeFileSync(join(folder, 'sumpaths.lzma'), compress(readFileSync(optimized), 9));
  writeFileSync(stamp, input);
}

/** Panic messages hold the paths of dependencies, which must not name the machine that built the package. */
function anonymousPaths(env: Environment): string[] {
  run('cargo', ['fetch', '--locked', '--quiet'], { env });
  const registries = join(env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/cache');
  const names = existsSync(registries) ? readdirSync(registries) : [];
  return names.map((name) => `--remap-path-prefix=${join(registries, '../src', name)}=crates`);
}

export function buildWasm(build: WasmBuild, toolchain: Environment): void {
  announce(`Compiling the ${build} wasm module`);
  const env = {
    ...toolchain,
    // These replace the flags in .cargo/config.toml and any in RUSTFLAGS, so SIMD is asked for again.
    CARGO_ENCODED_RUSTFLAGS: ['-Ctarget-feature=+simd128', ...anonymousPaths(toolchain)].join('\x1f'),
  };
  const options = [
    '--quiet',
    '--locked',
    '--release',
    '--target',
    WASM_TARGET,
    '--features',
    FEATURES[build],
  ];
  // A folder each, or every build would have to link again over the last one's output.
  const target = join(toolchain.CARGO_TARGET_DIR ?? 'target', build);
  run('cargo', ['build', ...options, '--target-dir', target], { env });
  finish(resolve(root, target, WASM_TARGET, 'release/sumpaths.wasm'), wasmFolder(build), env);
}
