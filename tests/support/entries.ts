import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/toolchain/shell.js';

export const ENTRIES = [
  'sumpaths',
  'sumpaths/gesture',
  'sumpaths/text',
  'sumpaths/english',
  'sumpaths/templates',
  'sumpaths/pad',
  'sumpaths/io',
  'sumpaths/slim',
  'sumpaths/distance',
];

/** The bytes that a page downloads for all of an entry: bundled, minified and gzipped, with its wasm. */
export function downloadSize(entry: string): number {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const files = outputFiles.map(({ contents }) => contents);
  if (entry === 'sumpaths/slim') files.push(readFileSync(join(root, 'dist/sumpaths.wasm')));
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0);
}
