// Runs the suites that are named, or all of them: `npm test -- rust node`.
import { join } from 'node:path';
import { buildPackage } from './package/index.js';
import { NATIVE_CRATES } from './toolchain/cargo.js';
import { ensureChromium } from './toolchain/chromium.js';
import { ensureFirefox } from './toolchain/firefox.js';
import { nodeTestArguments, testFiles } from './toolchain/node-tests.js';
import { canHaveTrainer, NO_TRAINER, trainerPython, trainingFolder } from './toolchain/python.js';
import { announce, main, run, runAside, targetFolder, together } from './toolchain/shell.js';
import { WASM_TARGET, wasmCompiler } from './toolchain/wasm.js';
import { withWasmTools } from './toolchain/wasm-tools.js';

/** Folders of `tests`, for Node's test runner. */
const FOLDERS = ['packaging', 'browser', 'node'];
const SUITES = ['rust', 'wasm', 'trainer', ...FOLDERS];

async function report(title: string, printed: Promise<string>): Promise<void> {
  announce(`Started: ${title}`);
  console.log(await printed);
  announce(`Passed: ${title}`);
}

async function testRust(): Promise<void> {
  await report('the Rust tests', runAside('cargo', ['test', '--locked', '--quiet', ...NATIVE_CRATES]));
  // That built the example too. `cargo run` would select other features, and compile the crate again.
  await runAside(join(targetFolder(), 'debug/examples/tour'), []);
}

async function testWasm(): Promise<void> {
  const env = await withWasmTools(wasmCompiler());
  const args = ['test', '--locked', '--tests', '--target', WASM_TARGET];
  await report('the Rust tests on wasm SIMD', runAside('cargo', args, { env }));
}

async function testTrainer(): Promise<void> {
  if (!canHaveTrainer()) return announce(`Skipped: the trainer's tests. ${NO_TRAINER}`);
  await report("the trainer's tests", runAside(trainerPython(), ['-m', 'unittest'], { cwd: trainingFolder }));
}

const testNode = (): Promise<void> =>
  report('the Node tests', runAside(process.execPath, nodeTestArguments(testFiles('node'))));

await main(async () => {
  const suites = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
  const unknown = suites.find((suite) => !SUITES.includes(suite));
  if (unknown !== undefined)
    throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}`);
  const when = async (suite: string, job: () => Promise<void>) =>
    suites.includes(suite) ? job() : undefined;
  const folders = FOLDERS.filter((folder) => suites.includes(folder));

  async function preparePackage(): Promise<void> {
    if (folders.some((folder) => folder !== 'node')) ensureChromium();
    if (folders.includes('browser')) ensureFirefox();
    if (folders.length > 0) await buildPackage(wasmCompiler());
  }

  // Much of each job is one process, so several at once keep the cores busy.
  await together(
    when('rust', testRust).then(() => when('wasm', testWasm)),
    preparePackage()
      .then(() => when('trainer', testTrainer))
      .then(() => when('node', testNode)),
  );
  // These drive a browser, which waits on real timers, so they get the cores to themselves.
  const inBrowser = folders.filter((folder) => folder !== 'node');
  if (inBrowser.length === 0) return;
  announce(`Testing the package: ${inBrowser.join(', ')}`);
  run(process.execPath, nodeTestArguments(inBrowser.flatMap(testFiles)));
});
