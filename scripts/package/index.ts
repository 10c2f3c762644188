// The build: wasm-pack for each module, then a bundle for each entry.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { announce, root, runNodeAside, type Environment } from '../toolchain/shell.js';
import { bundleEntries } from './bundle.js';
import { DEMO_ENTRIES, ENTRY_NAMES, modulesOf } from './entries.js';
import { buildModules, wasmFile } from './wasm.js';

const dist = join(root, 'dist');

/** Checks the package's types, and writes its declarations. */
async function writeTypes(): Promise<void> {
  await runNodeAside('node_modules/typescript/bin/tsc', ['--project', 'js']);
  for (const name of ENTRY_NAMES) {
    const file = join(dist, `esm/${name}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `export * from './${posix.relative(posix.dirname(name), `entries/${name}.js`)}';\n`);
  }
  // The same declarations describe CommonJS once they lie under a package.json that says so.
  cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true });
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
}

/** Builds everything that is published, into `dist`. */
export async function buildPackage(compiler: Environment): Promise<void> {
  const modules = modulesOf(ENTRY_NAMES);
  await buildModules(modules, compiler);
  announce('Bundling the package');
  rmSync(dist, { recursive: true, force: true });
  await writeTypes();
  for (const module of modules) cpSync(wasmFile(module), join(dist, `${module}.wasm`));
  cpSync(join(root, 'models/words/licenses'), join(dist, 'licenses'), { recursive: true });
  await bundleEntries(ENTRY_NAMES, ['esm', 'cjs']);
}

/** Builds only the entries that the demo imports, without their types. */
export async function buildForDemo(compiler: Environment): Promise<void> {
  await buildModules(modulesOf(DEMO_ENTRIES), compiler);
  await bundleEntries(DEMO_ENTRIES, ['esm']);
}
