import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/toolchain/shell.js';
import { downloadSize, ENTRIES, wasmOf } from '../../tests/support/entries.js';
import { printTable } from '../support/table.js';

const V = '[[0, 0], [1, 2], [2, 0]]';
const FIRST_CALLS = {
  distance: "entry.levenshtein('kitten', 'sitting')",
  recognition: `new entry.Recognizer().addAll([{ label: 'v', strokes: ${V} }]).recognize([[0, 0], [1, 3], [2, 0]])`,
  reading: `new entry.TextReader().read(${V})`,
};

const TIMED: Partial<Record<string, (keyof typeof FIRST_CALLS)[]>> = {
  sumpaths: ['distance', 'recognition'],
  'sumpaths/distance': ['distance'],
  'sumpaths/gesture': ['recognition'],
  'sumpaths/text': ['reading'],
};

/** The median milliseconds, in a new process, from importing an entry to the result of a call. */
function timeToFirstResult(entry: string, call: string): number {
  const script = `
    const start = performance.now();
    const entry = await import('${entry}');
    await entry.init?.(import.meta.resolve('${wasmOf(entry)}'));
    ${call};
    console.log(String(performance.now() - start));`;
  const run = () =>
    Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: root }));
  return Array.from({ length: 7 }, run).sort((a, b) => a - b)[3] ?? NaN;
}

export function printSizes(): void {
  const rows = [...ENTRIES, 'sumpaths/handwriting-api'].map((entry) => [
    `\`${entry}\``,
    (downloadSize(entry) / 1000).toFixed(1),
    (TIMED[entry.replace('/slim', '')] ?? [])
      .map((result) => `${timeToFirstResult(entry, FIRST_CALLS[result]).toFixed(0)} to a ${result}`)
      .join(', '),
  ]);
  printTable('Entries', ['Entry', 'KB, gzipped', 'ms from import'], rows);
}
