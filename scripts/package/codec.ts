import { join } from 'node:path';
import { root, runAside, type Environment } from '../toolchain/shell.js';
import { WASM_TARGET } from '../toolchain/wasm.js';
import { contentsOf, makeOnce } from './stamp.js';

export const CODEC_HALVES = ['pack', 'unpack'] as const;

export const codecFile = (half: (typeof CODEC_HALVES)[number]): string =>
  join(root, `build/codec/${half}.wasm`);

/** They have no dependencies, so they need no cargo, and need not wait for it. */
export const CODEC_FLAGS = [
  ...['--edition', '2024', '--crate-type', 'cdylib', '--target', WASM_TARGET],
  ...['-Ctarget-feature=+simd128', '-Copt-level=3', '-Clto', '-Cstrip=symbols'],
];

async function build(env: Environment): Promise<void> {
  for (const half of CODEC_HALVES) {
    await makeOnce(codecFile(half), [...CODEC_FLAGS, ...contentsOf('codec')], () =>
      runAside('rustc', [...CODEC_FLAGS, `codec/${half}.rs`, '-o', codecFile(half)], { env }),
    );
  }
}

let built: Promise<void> | undefined;

export const buildCodec = (compiler: Environment): Promise<void> => (built ??= build(compiler));
