import { execFileSync } from 'node:child_process';
import { root } from '../../scripts/toolchain/shell.js';

export * from '../../support/entries.js';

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
