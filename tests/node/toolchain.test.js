import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test, { after } from 'node:test';
import { create } from 'tar';
import { makeOnce } from '../../scripts/package/stamp.ts';
import { unpackRelease } from '../../scripts/toolchain/release.ts';

const folder = mkdtempSync(join(tmpdir(), 'sumpaths-toolchain-'));
mkdirSync(join(folder, 'tool-1.0'));
writeFileSync(join(folder, 'tool-1.0/tool'), 'the command');
const archive = await create({ gzip: true, cwd: folder }, ['tool-1.0']).concat();
const checksumOf = (bytes) => `${createHash('sha256').update(bytes).digest('hex')}  tool.tar.gz\n`;

const FILES = {
  '/sound': archive,
  '/sound.sha256sum': checksumOf(archive),
  '/changed': archive,
  '/changed.sha256sum': checksumOf('another archive'),
  '/unsigned': archive,
  '/plain': archive,
};
const server = createServer(({ url, socket }, response) =>
  url === '/dropped' ? socket.destroy() : response.writeHead(url in FILES ? 200 : 404).end(FILES[url]),
);
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
after(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const unpack = (name, hasChecksum) =>
  unpackRelease(`http://127.0.0.1:${server.address().port}/${name}`, join(folder, name), hasChecksum);

test("a release's commands are unpacked, and nothing else is left", async () => {
  await unpack('sound', true);
  await unpack('plain', false);
  for (const name of ['sound', 'plain']) {
    assert.deepEqual(readdirSync(join(folder, name)), ['tool']);
    assert.equal(readFileSync(join(folder, name, 'tool'), 'utf8'), 'the command');
  }
});

test('a release that is missing, cut off, or does not match its checksum leaves nothing', async () => {
  for (const name of ['missing', 'dropped', 'changed', 'unsigned']) {
    await assert.rejects(unpack(name, true));
    assert.equal(existsSync(join(folder, name)), false, name);
  }
});

test('a step of the build runs again only if its inputs changed, it failed, or its product is gone', async () => {
  const [product, made] = [join(folder, 'build/product'), []];
  const make = (input) =>
    makeOnce(product, [input], async () => {
      made.push(input);
      writeFileSync(product, input);
      if (input === 'broken') throw new Error('half made');
    });
  for (const input of ['a', 'a', 'b', 'b']) await make(input);
  await assert.rejects(make('broken'));
  await make('b');
  rmSync(product);
  await make('b');
  assert.deepEqual(made, ['a', 'b', 'broken', 'b', 'b']);
});
