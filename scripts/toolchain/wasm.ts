import { existsSync } from 'node:fs';
import { hasApt } from './apt.js';
import { condaRust } from './conda-rust.js';
import { debianRust, WASM_TARGET } from './debian-rust.js';
import { rustup } from './rustup.js';
import { announce, output, type Environment } from './shell.js';

export { WASM_TARGET };

const CONDA_VERSION = '1.96.0';

function hasWasmTarget(): boolean {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/** Installs Rust's wasm target if it is missing, and returns the environment in which cargo builds for it. */
export function wasmCompiler(): Environment {
  if (output('cargo', ['--version']) === undefined) {
    throw new Error('Rust is not installed, or cargo is not on PATH. Install it with rustup.');
  }
  if (hasWasmTarget()) return process.env;
  rustup('target', 'add', WASM_TARGET);
  if (hasWasmTarget()) return process.env;
  const prebuilt = condaRust(CONDA_VERSION, WASM_TARGET);
  if (prebuilt) return prebuilt;
  if (!hasApt()) throw new Error(`Could not add the wasm target. Try: rustup target add ${WASM_TARGET}`);
  announce("rustup could not add it: using Debian's Rust for wasm");
  return debianRust();
}
