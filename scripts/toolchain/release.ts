import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { extract } from 'tar';

const TIMEOUT_MS = 60_000;

async function download(url: string): Promise<Buffer> {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`Could not download ${url}: status ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}

/** Unpacks the folder in a release's .tar.gz into `bin`. With `hasChecksum`, it must match the .sha256sum beside it. */
export async function unpackRelease(url: string, bin: string, hasChecksum: boolean): Promise<void> {
  const archive = await download(url);
  const checksum = createHash('sha256').update(archive).digest('hex');
  if (hasChecksum && !String(await download(`${url}.sha256sum`)).startsWith(checksum))
    throw new Error(`${url} does not match its checksum`);
  mkdirSync(bin, { recursive: true });
  await pipeline(Readable.from([archive]), extract({ cwd: bin, strip: 1, strict: true }));
}
