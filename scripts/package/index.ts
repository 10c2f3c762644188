import type { Environment } from '../toolchain/shell.js';
import { bundle } from './bundle.js';
import { buildEnglish } from './english.js';
import { buildWasm } from './wasm.js';

/** Builds everything that is published, into `dist`. */
export async function buildPackage(toolchain: Environment): Promise<void> {
  buildWasm('full', toolchain);
  buildWasm('gesture', toolchain);
  buildWasm('text', toolchain);
  buildEnglish();
  await bundle();
}
