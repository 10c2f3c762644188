import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../scripts/toolchain/shell.js';

export const ENTRIES = [
  'sumpaths',
  'sumpaths/gesture',
  'sumpaths/text',
  'sumpaths/english',
  'sumpaths/templates',
  'sumpaths/pad',
  'sumpaths/io',
  'sumpaths/slim',
];

/** The bytes that a page downloads for all of an entry: bundled, minified and gzipped, with its wasm. */
export function downloadSize(entry: string): number {
  const stdin = { contents: `export * from '${entry}';`, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return outputFiles.reduce((sum, file) => sum + gzipSync(file.contents).length, 0);
}
