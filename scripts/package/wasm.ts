import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '../../js/runtime/codec.js';
import { ensureBindgen } from '../toolchain/bindgen.js';
import { announce, root, runAside, withPathFirst, type Environment } from '../toolchain/shell.js';
import { compile, type Recipe } from './cargo.js';
import { buildCodec, codecFile } from './codec.js';
import { contentsOf, makeOnce } from './stamp.js';

const RECIPES = {
  full: { features: 'wasm' },
  // Optimising for size would save only 1 KB more, and halve the kernels' speed.
  distance: {
    features: 'wasm-distance',
    flags: ['-Cno-vectorize-loops', '-Cllvm-args=-unroll-runtime=false'],
  },
  gesture: { features: 'wasm-gesture' },
  text: { features: 'wasm-text' },
  ablation: { features: 'wasm-gesture,ablation' },
} satisfies Record<string, Recipe>;

export type WasmBuild = keyof typeof RECIPES;

export const wasmFolder = (build: WasmBuild): string => join(root, 'build', build);

// Bundlers would try to follow the default path, to a file that entries have no use for.
const BIND = ['--target', 'web', '--omit-default-module-path', '--out-name', 'sumpaths'];
const OPTIMIZE = 'scripts/package/optimize.mjs';

/** If wasm-bindgen comes to write its glue otherwise, these do nothing, and it still works. */
const trimmed = (glue: string): string =>
  glue
    // Entries start their module synchronously, and the other loader is bundled for as long as it is exported.
    .replace(', __wbg_init as default', '')
    // The same test for grown memory as its typed arrays have. In Node 20 this one takes a tenth of a short call.
    .replace(/\.buffer\.detached === true \|\| \(.*?wasm\.memory\.buffer\)/, '.buffer.byteLength === 0');

/** Makes a module's bindings, its wasm, and the packed copy that entries embed. Several builds can run at once. */
export async function buildWasm(build: WasmBuild, compiler: Environment): Promise<void> {
  const folder = wasmFolder(build);
  const file = (ending: string) => join(folder, `sumpaths${ending}`);
  const [compiled, optimized, packed] = [join(folder, 'compiled.wasm'), file('.wasm'), file('.packed')];
  const [bindgen] = await Promise.all([
    ensureBindgen(),
    buildCodec(compiler),
    compile(RECIPES[build], compiled, compiler),
  ]);
  const steps = contentsOf('scripts/package/wasm.ts', OPTIMIZE, 'codec');
  await makeOnce(packed, [readFileSync(compiled), ...steps], async () => {
    announce(`Shrinking the ${build} module`);
    const env = withPathFirst(compiler, bindgen);
    await runAside('wasm-bindgen', [compiled, ...BIND, '--out-dir', folder], { env });
    writeFileSync(file('.js'), trimmed(readFileSync(file('.js'), 'utf8')));
    const small = build === 'full' ? [] : ['small'];
    await runAside(process.execPath, [OPTIMIZE, file('_bg.wasm'), optimized, ...small]);
    writeFileSync(packed, convert(readFileSync(codecFile('pack')), readFileSync(optimized)));
  });
}
