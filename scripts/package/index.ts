import type { Environment } from '../toolchain/shell.js';
import { bundleForDemo, bundlePackage, DEMO_ENTRIES, ENTRY_NAMES, modulesOf } from './bundle.js';
import { buildEnglish } from './english.js';
import { buildWasm } from './wasm.js';

async function buildParts(entries: readonly string[], compiler: Environment): Promise<void> {
  buildEnglish();
  await Promise.all(modulesOf(entries).map((build) => buildWasm(build, compiler)));
}

/** Builds everything that is published, into `dist`. */
export async function buildPackage(compiler: Environment): Promise<void> {
  await buildParts(ENTRY_NAMES, compiler);
  await bundlePackage();
}

/** Builds only the entries that the demo imports, without their types. */
export async function buildForDemo(compiler: Environment): Promise<void> {
  await buildParts(DEMO_ENTRIES, compiler);
  await bundleForDemo();
}
