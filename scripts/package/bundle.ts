import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Format } from 'esbuild';
import { announce, root, runNode } from '../toolchain/shell.js';
import { wasmFolder, type WasmBuild } from './wasm.js';

interface Entry {
  wasm?: WasmBuild;
  /** Packages that are bundled in, with their licence files. */
  includes?: string[];
}

const ENTRIES: Record<string, Entry> = {
  index: { wasm: 'full', includes: ['fflate/LICENSE'] },
  gesture: { wasm: 'gesture', includes: ['fflate/LICENSE'] },
  templates: {},
  pad: {},
  io: { includes: ['@rgrove/parse-xml/LICENSE', 'jsonc-parser/LICENSE.md'] },
};

function notice(licence: string): string {
  const text = readFileSync(join(root, 'node_modules', licence), 'utf8');
  return `/*! Includes ${licence.slice(0, licence.lastIndexOf('/'))}:\n${text}*/`;
}

/** One self-contained file for an entry, so that a page can load it with no bundler. */
async function bundleEntry(
  name: string,
  { wasm = 'full', includes = [] }: Entry,
  format: Format,
): Promise<void> {
  await build({
    absWorkingDir: root,
    entryPoints: [`js/${name}.ts`],
    outdir: `dist/${format}`,
    bundle: true,
    format,
    platform: 'neutral',
    mainFields: ['module', 'main'],
    conditions: ['browser'],
    target: 'es2022',
    charset: 'utf8',
    alias: { '#wasm': wasmFolder(wasm) },
    loader: { '.deflated': 'base64' },
    banner: { js: includes.map(notice).join('\n') },
    // Only the bindings' fetching loader reads import.meta, and it is left out of the bundle.
    logOverride: { 'empty-import-meta': 'silent', 'import-is-undefined': 'error' },
  });
}

export async function bundle(): Promise<void> {
  announce('Bundling the package');
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  runNode('node_modules/typescript/bin/tsc', ['--project', 'js']);
  // The same declarations describe CommonJS once they lie under a package.json that says so.
  cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true });
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
  for (const [name, entry] of Object.entries(ENTRIES)) {
    await Promise.all([bundleEntry(name, entry, 'esm'), bundleEntry(name, entry, 'cjs')]);
  }
}
