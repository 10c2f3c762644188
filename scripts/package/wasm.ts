import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureBindgen } from '../toolchain/bindgen.js';
import { announce, root, runAside, withPathFirst, type Environment } from '../toolchain/shell.js';
import { compile } from './cargo.js';
import { makeOnce } from './stamp.js';

/** The cargo features of each wasm build. */
const FEATURES = {
  full: 'wasm',
  gesture: 'wasm-gesture',
  text: 'wasm-text',
  ablation: 'wasm-gesture,ablation',
};

export type WasmBuild = keyof typeof FEATURES;

export const wasmFolder = (build: WasmBuild): string => join(root, 'build', build);

// Bundlers would try to follow the default path, to a file that entries have no use for.
const BIND = ['--target', 'web', '--omit-default-module-path', '--out-name', 'sumpaths'];
const SHRINK = join(root, 'scripts/package/shrink.ts');

/** Makes a module's bindings, its wasm, and the packed copy that entries embed. Several builds can run at once. */
export async function buildWasm(build: WasmBuild, compiler: Environment): Promise<void> {
  const folder = wasmFolder(build);
  const compiled = join(folder, 'compiled.wasm');
  const [, bindgen] = await Promise.all([compile(FEATURES[build], compiled, compiler), ensureBindgen()]);
  const inputs = [readFileSync(compiled), BIND.join(), readFileSync(SHRINK)];
  await makeOnce(join(folder, 'sumpaths.lzma'), inputs, async () => {
    announce(`Shrinking the ${build} module`);
    const env = withPathFirst(compiler, bindgen);
    await runAside('wasm-bindgen', [compiled, ...BIND, '--out-dir', folder], { env });
    await runAside(process.execPath, ['--import', 'tsx', SHRINK, folder]);
  });
}
