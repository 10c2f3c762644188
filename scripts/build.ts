import { buildPackage } from './package/index.js';
import { main } from './toolchain/shell.js';
import { wasmCompiler } from './toolchain/wasm.js';

await main(() => buildPackage(wasmCompiler()));
