// Installs wasm-pack and wasm-bindgen. wasm-pack can fetch wasm-bindgen itself, but only after cargo has finished, and
// without GitHub it compiles an optimised one, which takes several times as long as this.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { condaCreate } from './conda.js';
import { unpackRelease } from './release.js';
import { announce, cache, output, root, runAside, withPathFirst, type Environment } from './shell.js';

interface Tool {
  command: string;
  crate: string;
  version: string;
  /** Whether a version that is already installed will do. */
  accepts: (version: string) => boolean;
  /** The ways to get a prebuilt one into `home/bin`, best first. */
  prebuilt: ((home: string) => Promise<unknown>)[];
}

const GITHUB = 'https://github.com/wasm-bindgen';

const HOSTS: Partial<Record<string, string>> = {
  'linux x64': 'x86_64-unknown-linux-musl',
  'linux arm64': 'aarch64-unknown-linux-musl',
  'darwin x64': 'x86_64-apple-darwin',
  'darwin arm64': 'aarch64-apple-darwin',
  'win32 x64': 'x86_64-pc-windows-msvc',
};

const fromGitHub = (command: string, tag: string, hasChecksum: boolean) => (home: string) => {
  const archive = `${command}-${tag}-${HOSTS[`${process.platform} ${process.arch}`]}.tar.gz`;
  const url = `${GITHUB}/${command}/releases/download/${tag}/${archive}`;
  return unpackRelease(url, join(home, 'bin'), hasChecksum);
};

function wasmPack(): Tool {
  const version = '0.14.0';
  const fromConda = (home: string) => runAside('micromamba', [...condaCreate(home), `wasm-pack=${version}`]);
  return {
    command: 'wasm-pack',
    crate: 'wasm-pack',
    version,
    accepts: (found) => found.localeCompare(version, 'en', { numeric: true }) >= 0,
    prebuilt: [fromGitHub('wasm-pack', `v${version}`, false), fromConda],
  };
}

/** The command only reads modules that were made by exactly its own version of the crate. */
function wasmBindgen(): Tool {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1];
  if (version === undefined) throw new Error('Cargo.lock does not list wasm-bindgen');
  return {
    command: 'wasm-bindgen',
    crate: 'wasm-bindgen-cli',
    version,
    accepts: (found) => found === version,
    prebuilt: [fromGitHub('wasm-bindgen', version, true)],
  };
}

async function compile({ command, crate, version }: Tool, home: string): Promise<void> {
  announce(`Compiling ${command} ${version}, which could not be downloaded (once; a minute or two)`);
  // A debug build compiles several times sooner, and is quick enough on modules this small.
  const options = ['--version', version, '--root', home, '--force', '--debug', '--no-default-features'];
  const env = { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false', CARGO_INCREMENTAL: '0' };
  const install = (...more: string[]) => runAside('cargo', ['install', crate, ...options, ...more], { env });
  // A registry may lack a version that the tool's lock file names.
  await install('--locked').catch(() => install());
}

/** Returns the folders to put on PATH for the tool. */
async function install(tool: Tool): Promise<string[]> {
  const works = (path: string) => tool.accepts(output(path, ['--version'])?.split(' ')[1] ?? '');
  if (works(tool.command)) return [];
  const home = join(cache, `${tool.crate}-${tool.version}`);
  const isInstalled = () => works(join(home, 'bin', tool.command));
  // A source that cannot be reached is no error, since the next one is tried.
  for (const fetch of tool.prebuilt) if (!isInstalled()) await fetch(home).catch(() => {});
  if (!isInstalled()) await compile(tool, home);
  return [join(home, 'bin')];
}

let installed: Promise<string[][]> | undefined;

/** `env` with wasm-pack, wasm-bindgen and wasm-bindgen's test runner on its PATH. */
export async function withWasmTools(env: Environment): Promise<Environment> {
  installed ??= Promise.all([wasmPack(), wasmBindgen()].map(install));
  return withPathFirst(env, (await installed).flat());
}
