// Builds wasm modules with wasm-pack, from the Cargo.toml beside this file and the one in `inflater`.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { announce, output, root, runAside, targetFolder, type Environment } from '../toolchain/shell.js';
import { WASM_TARGET } from '../toolchain/wasm.js';
import { withWasmTools } from '../toolchain/wasm-tools.js';
import { MODULES, type ModuleName } from './entries.js';
import { contentsOf, makeOnce } from './stamp.js';

/** Cargo remembers only the last module that it linked, so a hash of these says whether another is up to date. */
const SOURCES = [
  'Cargo.toml',
  'Cargo.lock',
  'src',
  'models',
  'scripts/package/Cargo.toml',
  'scripts/package/entries.ts',
  'scripts/package/inflater',
  'scripts/package/wasm.ts',
];

type Product = ModuleName | 'inflater';

export const wasmFolder = (module: Product): string => join(root, 'build', module);
export const wasmFile = (module: Product): string => join(wasmFolder(module), 'sumpaths_bg.wasm');

/** Panic messages hold the paths of source files, which must not name the machine that built the package. */
async function withRustFlags(env: Environment): Promise<Environment> {
  await runAside('cargo', ['fetch', '--locked', '--target', WASM_TARGET], { env });
  const registries = join(env.CARGO_HOME ?? join(homedir(), '.cargo'), 'registry/cache');
  const names = existsSync(registries) ? readdirSync(registries) : [];
  const remapped = names.map((name) => `--remap-path-prefix=${join(registries, '../src', name)}=crates`);
  // These replace the flags in .cargo/config.toml and any in RUSTFLAGS, so SIMD is asked for again.
  return { ...env, CARGO_ENCODED_RUSTFLAGS: ['-Ctarget-feature=+simd128', ...remapped].join('\x1f') };
}

async function wasmPack(module: Product, folder: string, compiler: Environment): Promise<void> {
  announce(`Building ${module}.wasm`);
  const crate = join(root, 'scripts/package', module === 'inflater' ? module : '');
  const forCargo = ['--locked', ...(module === 'inflater' ? [] : ['--features', MODULES[module]])];
  const cargo = await withRustFlags(compiler);
  // wasm-pack would run this itself. Starting it now lets it overlap a first installation of the tools.
  const [env] = await Promise.all([
    withWasmTools(cargo),
    runAside('cargo', ['build', '--release', '--target', WASM_TARGET, ...forCargo], {
      env: cargo,
      cwd: crate,
    }),
  ]);
  const options = ['--mode', 'no-install', '--target', 'web', '--no-pack', '--out-name', 'sumpaths'];
  await runAside('wasm-pack', ['build', ...options, '--out-dir', folder, crate, '--', ...forCargo], { env });
  const wasm = readFileSync(join(folder, 'sumpaths_bg.wasm'));
  writeFileSync(join(folder, 'sumpaths.deflate'), deflateRawSync(wasm, { level: 9 }));
}

/** Puts each module, its bindings and a deflated copy into `build`. They take turns, since cargo writes all to one file. */
export async function buildModules(modules: readonly ModuleName[], compiler: Environment): Promise<void> {
  const inputs = [output('rustc', ['--version'], { env: compiler }) ?? '', ...contentsOf(...SOURCES)];
  for (const module of [...modules, 'inflater'] as const) {
    const folder = join(targetFolder(compiler), 'modules', module);
    await makeOnce(folder, inputs, () => wasmPack(module, folder, compiler));
    cpSync(folder, wasmFolder(module), { recursive: true });
  }
}
