// Bundles each entry into one file that imports no package, so that a page can load it with no bundler.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build, type BuildOptions, type Format, type Plugin } from 'esbuild';
import { root } from '../toolchain/shell.js';
import { ENTRIES, type ModuleName } from './entries.js';
import { wasmFile, wasmFolder } from './wasm.js';
import { wordLists } from './word-lists.js';

function licenceComment(path: string): string {
  const text = readFileSync(join(root, 'node_modules', path), 'utf8');
  return `/*! Includes ${posix.dirname(path)}:\n${text}*/`;
}

/** The `distance` module has bindings for the basic measures only. */
const basicMeasures: Plugin = {
  name: 'basic-measures',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\/measure\.js$/ }, () => ({ path: join(root, 'js/measures/basic.ts') })),
};

/** Leaves some files to other entries, so that a page which also uses those loads the model once. */
const sharing = (shared: Record<string, string>): Plugin => ({
  name: 'sharing',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\.\./ }, ({ path }) =>
      shared[path] ? { path: `./${shared[path]}.js`, external: true } : undefined,
    ),
});

/** The value of `WASM_MODULE`, which js/runtime/build.d.ts declares. */
function describeModule(module: ModuleName): string {
  const wasm = readFileSync(wasmFile(module));
  const exports = WebAssembly.Module.exports(new WebAssembly.Module(wasm));
  return JSON.stringify({
    file: `sumpaths/${module}.wasm`,
    slimEntry: module === 'sumpaths' ? 'sumpaths/slim' : `sumpaths/${module}/slim`,
    exports: exports.map(({ name }) => name).join(),
    size: wasm.length,
  });
}

const sharedOptions = (module: ModuleName, embeds: boolean): BuildOptions => ({
  absWorkingDir: root,
  bundle: true,
  platform: 'neutral',
  mainFields: ['module', 'main'],
  conditions: ['browser'],
  target: 'es2022',
  charset: 'utf8',
  alias: {
    '#wasm': wasmFolder(module),
    '#inflater': wasmFolder('inflater'),
    '#text-wasm': wasmFolder('text'),
    '#module': `./js/runtime/${embeds ? 'embedded' : 'absent'}.ts`,
  },
  // The paths in js/tsconfig.json are for the type checker, and would override the aliases.
  tsconfig: 'tsconfig.json',
  loader: { '.deflate': 'base64', '.wasm': 'base64' },
  plugins: module === 'distance' ? [basicMeasures] : [wordLists],
  logOverride: { 'import-is-undefined': 'error' },
});

/** The script of the threads that `parallelMatrix` starts. */
async function workerSource(): Promise<string> {
  const { outputFiles } = await build({
    ...sharedOptions('sumpaths', false),
    entryPoints: ['js/corpus/parallel/worker.ts'],
    format: 'iife',
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

async function bundleEntry(name: string, format: Format, worker: string): Promise<void> {
  const { module, licences = [], credits = [], shared } = ENTRIES[name] ?? {};
  const embeds = module !== undefined && !name.endsWith('slim');
  await build({
    ...sharedOptions(module ?? 'sumpaths', embeds),
    ...(shared && { plugins: [sharing(shared)] }),
    entryPoints: [`js/entries/${name}.ts`],
    outfile: `dist/${format}/${name}.js`,
    format,
    define: { WORKER_SOURCE: JSON.stringify(worker), ...(module && { WASM_MODULE: describeModule(module) }) },
    banner: { js: [...licences.map(licenceComment), ...credits].join('\n') },
  });
}

export async function bundleEntries(names: readonly string[], formats: readonly Format[]): Promise<void> {
  const worker = await workerSource();
  await Promise.all(names.flatMap((name) => formats.map((format) => bundleEntry(name, format, worker))));
}
