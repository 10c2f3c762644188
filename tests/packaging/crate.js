// The crate as it would be published. It belongs to `npm run test:release`.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'node:test';
import { extract } from 'tar';
import { olderRust } from '../../scripts/toolchain/rustup.ts';
import { root, runAside, targetFolder } from '../../scripts/toolchain/shell.ts';
import { freshProject } from './support.js';

const manifest = readFileSync(join(root, 'Cargo.toml'), 'utf8');
const [version, oldest] = [/^version = "(.+)"/m, /^rust-version = "(.+)"/m].map(
  (key) => key.exec(manifest)[1],
);
const { folder } = freshProject();

await runAside('cargo', ['package', '--locked', '--no-verify', '--allow-dirty']);
await extract({ file: join(targetFolder(), `package/sumpaths-${version}.crate`), cwd: folder, strip: 1 });

const check = (args, env, target) =>
  runAside('cargo', ['check', ...args], { cwd: folder, env: { ...env, CARGO_TARGET_DIR: target } });

test('the crate has its notices, and all that its tests, example and benchmark need', async () => {
  assert.ok(existsSync(join(folder, 'NOTICES.md')));
  await check(['--all-targets', '--features', 'serde'], process.env, targetFolder());
});

test(`the crate compiles with Rust ${oldest}, the oldest that it names`, async (t) => {
  const env = olderRust(oldest);
  if (env === undefined) return t.skip(`Neither rustup nor micromamba could install Rust ${oldest}`);
  await check(['--all-features'], env, join(targetFolder(), oldest));
});
