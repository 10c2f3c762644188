import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/toolchain/shell.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object };

/** The import paths of package.json, but for its files and `handwriting-api`, which exports nothing. */
export const ENTRIES = Object.keys(exports)
  .filter((path) => !/\.(wasm|json)$|handwriting-api/.test(path))
  .map((path) => path.replace('.', 'sumpaths'));

/** The import path of the wasm that a slim entry takes, and undefined for any other entry. */
export const wasmOf = (entry: string): string | undefined =>
  entry.endsWith('/slim') ? `sumpaths/${entry.split('/').at(-2)}.wasm` : undefined;

/** The bytes that a page downloads for all of an entry: bundled, minified and gzipped, with its wasm. */
export function downloadSize(entry: string): number {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const files = outputFiles.map(({ contents }) => contents);
  const wasm = wasmOf(entry);
  if (wasm !== undefined) files.push(readFileSync(join(root, 'dist', basename(wasm))));
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}
