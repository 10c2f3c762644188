// Optimises and packs the module in the folder that it is given. It is a process of its own, so that it runs
// while cargo compiles the next module.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runNode } from '../toolchain/shell.js';

// Not imported by a literal: the package gives its source as its types, which fails this project's checks.
const PACKER = 'lzma1';
const { compress } = (await import(PACKER)) as {
  compress: (bytes: Uint8Array, level: number) => Uint8Array;
};

const OPTIMIZE = [
  '-O2',
  // Keeps the calls between which an engine can move to optimised code.
  '--one-caller-inline-max-function-size=100',
  ...['simd', 'bulk-memory', 'nontrapping-float-to-int', 'sign-ext', 'reference-types', 'multivalue'].map(
    (feature) => `--enable-${feature}`,
  ),
];

const [folder = ''] = process.argv.slice(2);
const [bound, optimized] = [join(folder, 'sumpaths_bg.wasm'), join(folder, 'sumpaths.wasm')];
runNode('node_modules/binaryen/bin/wasm-opt', [bound, ...OPTIMIZE, '--strip-debug', '-o', optimized]);
writeFileSync(join(folder, 'sumpaths.lzma'), compress(readFileSync(optimized), 9));
