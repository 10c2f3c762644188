// A wasm32 compiler for machines where rustup cannot download the target: Debian's Rust, with a
// standard library built from Debian's copy of its source.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ensureDebianPackages } from './apt.js';
import { announce, cache, output, run, targetFolder, withPathFirst, type Environment } from './shell.js';

export const WASM_TARGET = 'wasm32-unknown-unknown';

const PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy'];
const RUSTC = '/usr/bin/rustc';
const CARGO = '/usr/bin/cargo';

function ask(rustc: string, ...args: string[]): string {
  const answer = output(rustc, args);
  if (answer === undefined) throw new Error(`Failed: ${rustc} ${args.join(' ')}`);
  return answer;
}

/** Builds the standard library as a dependency of an empty crate, and keeps only its archives. */
function buildStandardLibrary(scratch: string, destination: string): void {
  mkdirSync(join(scratch, 'src'), { recursive: true });
  writeFileSync(join(scratch, 'Cargo.toml'), '[package]\nname = "empty"\nedition = "2021"\n[workspace]\n');
  writeFileSync(join(scratch, 'src/lib.rs'), '');
  const env = {
    ...process.env,
    RUSTC,
    RUSTC_BOOTSTRAP: '1',
    RUSTFLAGS: '-Cembed-bitcode=yes -Zforce-unstable-if-unmarked',
    CARGO_TARGET_DIR: join(scratch, 'target'),
  };
  run(CARGO, ['build', '--release', '--target', WASM_TARGET, '-Zbuild-std=std,panic_abort,test'], {
    env,
    cwd: scratch,
  });

  const built = join(scratch, 'target', WASM_TARGET, 'release/deps');
  mkdirSync(destination, { recursive: true });
  for (const name of readdirSync(built)) {
    if (/\.(rlib|rmeta)$/.test(name) && !name.startsWith('libempty-')) {
      copyFileSync(join(built, name), join(destination, name));
    }
  }
  rmSync(scratch, { recursive: true });
}

function assemble(home: string, sysroot: string, bin: string): void {
  announce('Building the standard library for wasm (once; about 2 minutes)');
  rmSync(home, { recursive: true, force: true });
  const host = ask(RUSTC, '--print', 'host-tuple');
  const hostLibraries = (rustc: string) => join(ask(rustc, '--print', 'sysroot'), 'lib/rustlib', host);
  buildStandardLibrary(join(home, 'scratch'), join(sysroot, 'lib/rustlib', WASM_TARGET, 'lib'));
  symlinkSync(hostLibraries(RUSTC), join(sysroot, 'lib/rustlib', host));

  mkdirSync(bin);
  for (const tool of ['cargo', 'cargo-clippy', 'rustdoc'])
    symlinkSync(join('/usr/bin', tool), join(bin, tool));
  // Debian's Rust comes without a wasm linker; rustup's has one.
  symlinkSync(join(hostLibraries('rustc'), 'bin/rust-lld'), join(bin, 'rust-lld'));
  // Written last: its presence marks the toolchain as complete.
  const wrapper = `#!/bin/sh\nexec ${RUSTC} --sysroot "$(dirname "$0")/../sysroot" "$@"\n`;
  writeFileSync(join(bin, 'rustc'), wrapper, { mode: 0o755 });
}

/** The environment in which `cargo` and `cargo-clippy` can build for wasm. */
export function debianRust(): Environment {
  ensureDebianPackages(PACKAGES);
  const home = join(cache, ask(RUSTC, '--version').replace(/[^\w.]+/g, '-'));
  const sysroot = join(home, 'sysroot');
  const bin = join(home, 'bin');
  if (!existsSync(join(bin, 'rustc'))) assemble(home, sysroot, bin);
  // Two compilers sharing one target folder would rebuild each other's work.
  return {
    ...withPathFirst(process.env, [bin]),
    SYSROOT: sysroot,
    CARGO_TARGET_DIR: join(targetFolder(), 'debian'),
  };
}
