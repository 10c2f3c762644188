// conda-forge's prebuilt Rust, for machines where rustup cannot download a toolchain or a target.
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { condaCreate, hasMicromamba } from './conda.js';
import { announce, cache, output, targetFolder, withPathFirst, type Environment } from './shell.js';

const TOOLS = ['cargo', 'cargo-clippy', 'clippy-driver', 'rustdoc', 'rustc'];

/** The environment in which `cargo` is of `version` and can build for `targets` too, if micromamba can make one. */
export function condaRust(version: string, ...targets: string[]): Environment | undefined {
  const home = join(cache, ['conda-rust', version, ...targets].join('-'));
  // Only Rust goes on PATH, so that the system's linker stays in use. rustc is linked last, to mark the set as complete.
  const bin = join(home, 'rust-only');
  if (!existsSync(join(bin, 'rustc'))) {
    if (process.platform === 'win32' || !hasMicromamba()) return undefined;
    announce(`Installing conda-forge's Rust ${version} (once)`);
    const packages = [`rust=${version}`, ...targets.map((target) => `rust-std-${target}=${version}`)];
    if (output('micromamba', [...condaCreate(home), ...packages]) === undefined) return undefined;
    mkdirSync(bin);
    for (const tool of TOOLS) symlinkSync(join(home, 'bin', tool), join(bin, tool));
  }
  // Two compilers sharing one target folder would rebuild each other's work.
  return { ...withPathFirst(process.env, [bin]), CARGO_TARGET_DIR: join(targetFolder(), 'conda') };
}
