import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Does the work that makes `product`, unless that was last made from the same inputs. */
export async function makeOnce(
  product: string,
  inputs: readonly (string | Uint8Array)[],
  work: () => Promise<void>,
): Promise<void> {
  const stamp = `${product}.sha256`;
  const wanted = inputs.reduce((hash, input) => hash.update(input), createHash('sha256')).digest('hex');
  if (existsSync(product) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  rmSync(stamp, { force: true });
  mkdirSync(dirname(product), { recursive: true });
  await work();
  writeFileSync(stamp, wanted);
}
