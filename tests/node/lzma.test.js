import assert from 'node:assert/strict';
import test from 'node:test';
import { compress } from 'lzma1';
import { randomText, seeded } from '../../benches/support/random.ts';
import { unpack } from '../../js/runtime/lzma.ts';

test('unpacks what another implementation packs', () => {
  const random = seeded(10);
  const noise = randomText(5000, 'abcdefghé😀\0', random);
  for (const text of ['a', 'ab'.repeat(900), noise + randomText(20_000, 'xy', random) + noise]) {
    const bytes = new TextEncoder().encode(text);
    assert.deepEqual(unpack(Uint8Array.from(compress(bytes, 9))), bytes);
  }
});
