import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../toolchain/shell.js';

/** The names and contents of some files and folders, from the project's root. Docs change no build, and are left out. */
export const contentsOf = (...paths: string[]): (string | Uint8Array)[] =>
  paths.flatMap((path) =>
    statSync(join(root, path)).isFile()
      ? [path, readFileSync(join(root, path))]
      : contentsOf(
          ...readdirSync(join(root, path))
            .filter((name) => !name.endsWith('.md'))
            .sort()
            .map((name) => join(path, name)),
        ),
  );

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
