import { buildPackage } from './package/index.js';
import { main } from './toolchain/shell.js';
import { wasmToolchain } from './toolchain/wasm.js';

await main(async () => buildPackage(await wasmToolchain()));
