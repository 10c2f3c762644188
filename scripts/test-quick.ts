// The tests to run after each change. Compiling the wasm would take longer than all of them, so the last build's is used.
import { existsSync } from 'node:fs';
import { bundleEntries } from './package/bundle.js';
import { ENTRY_NAMES, modulesOf } from './package/entries.js';
import { buildPackage } from './package/index.js';
import { wasmFile } from './package/wasm.js';
import { NATIVE_CRATES } from './toolchain/cargo.js';
import { nodeTestArguments, testFiles } from './toolchain/node-tests.js';
import { announce, main, runAside, together } from './toolchain/shell.js';
import { wasmCompiler } from './toolchain/wasm.js';

/** The files of tests/node that take the longest, which together is half of the time. */
const SLOW = /(fuzz|fuzz-files|gesture-streams|layers|limits|memory|package|snap)\.test\.js$/;

async function testNode(): Promise<void> {
  if (modulesOf(ENTRY_NAMES).map(wasmFile).every(existsSync))
    await bundleEntries(ENTRY_NAMES, ['esm', 'cjs']);
  else await buildPackage(wasmCompiler());
  await runAside(process.execPath, nodeTestArguments(testFiles('node').filter((file) => !SLOW.test(file))));
}

await main(async () => {
  announce('Running the native Rust tests, and the quicker Node tests');
  await together(runAside('cargo', ['test', '--quiet', '--tests', ...NATIVE_CRATES]), testNode());
  announce('Passed');
});
