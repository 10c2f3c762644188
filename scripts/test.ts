import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackage } from './package/index.js';
import { ensureChromium } from './toolchain/chromium.js';
import { ensureFirefox } from './toolchain/firefox.js';
import { announce, main, root, run } from './toolchain/shell.js';
import { WASM_TARGET, wasmCompiler } from './toolchain/wasm.js';
import { withWasmTools } from './toolchain/wasm-tools.js';

function runNodeTests(folder: string, env = process.env): void {
  const files = readdirSync(join(root, folder)).filter((name) => name.endsWith('.test.js'));
  const paths = files.map((name) => join(folder, name));
  run(process.execPath, ['--import', 'tsx', '--test', '--test-reporter', 'spec', ...paths], { env });
}

await main(async () => {
  const toolchain = await withWasmTools(wasmCompiler());
  const chromium = ensureChromium();
  ensureFirefox();
  announce('Running the Rust tests');
  run('cargo', ['test', '--locked', '--quiet', '--features', 'serde']);
  run('cargo', [
    'run',
    '--locked',
    '--quiet',
    '--profile',
    'test',
    '--features',
    'serde',
    '--example',
    'tour',
  ]);
  announce('Running the Rust tests on wasm SIMD');
  run('cargo', ['test', '--locked', '--tests', '--target', WASM_TARGET], { env: toolchain });
  await buildPackage(toolchain);
  announce('Testing the package in Node');
  runNodeTests('tests/node');
  announce('Testing in Chromium and Firefox');
  const browsers = { ...process.env, CHROMIUM_PATH: chromium };
  runNodeTests('tests/browser', browsers);
  announce('Testing the packed package in fresh projects');
  runNodeTests('tests/packaging', browsers);
});
