import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasApt } from './apt.js';
import { debianRust, WASM_TARGET } from './debian-rust.js';
import { announce, cache, output, root, run, withPathFirst, type Environment } from './shell.js';

export { WASM_TARGET };

const WASM_PACK_VERSION = '0.15.1';
const RUSTUP_TIMEOUT_MS = 180_000;

function hasWasmTarget(): boolean {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

function wasmCompiler(): Environment {
  if (output('cargo', ['--version']) === undefined) {
    throw new Error('Rust is not installed, or cargo is not on PATH. Install it with rustup.');
  }
  if (hasWasmTarget()) return process.env;
  announce(`Adding Rust's ${WASM_TARGET} target`);
  output('rustup', ['target', 'add', WASM_TARGET], RUSTUP_TIMEOUT_MS);
  if (hasWasmTarget()) return process.env;
  if (!hasApt()) throw new Error(`Could not add the wasm target. Try: rustup target add ${WASM_TARGET}`);
  announce("rustup could not add it: using Debian's Rust for wasm");
  return debianRust();
}

/** The wasm-bindgen command only reads modules made by exactly its own version of the crate. */
function lockedBindgenVersion(): string {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1];
  if (version === undefined) throw new Error('Cargo.lock does not list wasm-bindgen');
  return version;
}

/** Makes sure of one cargo-installed command, and returns the folders to put on PATH for it. */
function ensureTool(crate: string, command: string, version: string): string[] {
  const isWanted = (path: string) => output(path, ['--version'])?.split(' ')[1] === version;
  if (isWanted(command)) return [];
  const home = join(cache, `${crate}-${version}`);
  if (!isWanted(join(home, 'bin', command))) {
    announce(`Compiling ${crate} ${version} (once; about 2 minutes)`);
    // A debug build compiles several times sooner, and is quick enough on a module this small.
    const install = ['install', crate, '--version', version, '--root', home, '--debug', '--force'];
    const env = { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false' };
    try {
      run('cargo', [...install, '--locked'], { env });
    } catch {
      announce(`Its lock file cannot be met: compiling ${crate} with the newest dependencies`);
      run('cargo', install, { env });
    }
  }
  return [join(home, 'bin')];
}

/** Installs whatever is missing, and returns the environment for every wasm command. */
export function wasmToolchain(): Environment {
  return withPathFirst(wasmCompiler(), [
    ...ensureTool('wasm-pack', 'wasm-pack', WASM_PACK_VERSION),
    ...ensureTool('wasm-bindgen-cli', 'wasm-bindgen', lockedBindgenVersion()),
  ]);
}
