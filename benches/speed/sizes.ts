import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/toolchain/shell.js';

export const ENTRIES = [
  'sumpaths',
  'sumpaths/gesture',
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

/** The median milliseconds, in a new process, from importing an entry to its first recognition. */
export function timeToFirstResult(entry: string): number {
  const script = `
    const start = performance.now();
    const { Recognizer, init } = await import('${entry}');
    await init?.(import.meta.resolve('sumpaths/sumpaths.wasm'));
    new Recognizer().addAll([{ label: 'v', strokes: [[0, 0], [1, 2], [2, 0]] }]).recognize([[0, 0], [1, 3], [2, 0]]);
    console.log(String(performance.now() - start));`;
  const run = () =>
    Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: root }));
  return Array.from({ length: 7 }, run).sort((a, b) => a - b)[3] ?? NaN;
}
