import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { announce, cache, output, root, runAside } from './shell.js';

const RELEASES = 'https://github.com/wasm-bindgen/wasm-bindgen/releases/download';
const DOWNLOAD_TIMEOUT_MS = 60_000;

const PREBUILT_FOR: Partial<Record<string, string>> = {
  'linux x64': 'x86_64-unknown-linux-musl',
  'linux arm64': 'aarch64-unknown-linux-gnu',
  'darwin x64': 'x86_64-apple-darwin',
  'darwin arm64': 'aarch64-apple-darwin',
  'win32 x64': 'x86_64-pc-windows-msvc',
};

/** The command only reads modules made by exactly its own version of the crate. */
function lockedVersion(): string {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1];
  if (version === undefined) throw new Error('Cargo.lock does not list wasm-bindgen');
  return version;
}

async function download(url: string): Promise<Buffer | undefined> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
    return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}

/** Unpacks a release's commands into `bin`. It does nothing if the archive is not there, or fails its checksum. */
export async function unpackRelease(url: string, bin: string): Promise<void> {
  const archive = await download(url);
  const checksum = archive && (await download(`${url}.sha256sum`));
  if (!archive || !checksum?.toString().startsWith(createHash('sha256').update(archive).digest('hex')))
    return;
  const file = join(bin, 'release.tar.gz');
  mkdirSync(bin, { recursive: true });
  writeFileSync(file, archive);
  output('tar', ['-xzf', file, '-C', bin, '--strip-components=1']);
  rmSync(file);
}

async function compile(version: string, home: string): Promise<void> {
  announce(`Compiling wasm-bindgen ${version}, which could not be downloaded (once; a minute or two)`);
  // A debug build without TLS compiles several times sooner, and is quick enough on a module this small.
  const quickly = ['--debug', '--no-default-features', '--quiet'];
  const install = [
    'install',
    'wasm-bindgen-cli',
    '--version',
    version,
    '--root',
    home,
    '--force',
    ...quickly,
  ];
  const env = { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false', CARGO_INCREMENTAL: '0' };
  // A registry may lack a version that its lock file names.
  await runAside('cargo', [...install, '--locked'], { env }).catch(() => runAside('cargo', install, { env }));
}

async function install(): Promise<string[]> {
  const version = lockedVersion();
  const isWanted = (path: string) => output(path, ['--version'])?.split(' ')[1] === version;
  if (isWanted('wasm-bindgen')) return [];
  const home = join(cache, `wasm-bindgen-cli-${version}`);
  const bin = join(home, 'bin');
  const isInstalled = () => isWanted(join(bin, 'wasm-bindgen'));
  const host = PREBUILT_FOR[`${process.platform} ${process.arch}`];
  if (host !== undefined && !isInstalled())
    await unpackRelease(`${RELEASES}/${version}/wasm-bindgen-${version}-${host}.tar.gz`, bin);
  if (!isInstalled()) await compile(version, home);
  return [bin];
}

let installed: Promise<string[]> | undefined;

/** Makes sure of wasm-bindgen and its test runner, and returns the folders to put on PATH for them. */
export const ensureBindgen = (): Promise<string[]> => (installed ??= install());
