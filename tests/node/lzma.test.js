import assert from 'node:assert/strict';
import test from 'node:test';
import { compress } from 'lzma1';
import { unpack } from '../../js/runtime/lzma.ts';
import { forAll, texts } from './property.js';

test('unpacks what another implementation packs', () => {
  forAll(3, [texts('abcdefghé😀\0', 5000, 1000), texts('xy', 20_000, 10_000)], (noise, between) => {
    for (const text of ['a', 'ab'.repeat(900), noise + between + noise]) {
      const bytes = new TextEncoder().encode(text);
      assert.deepEqual(unpack(Uint8Array.from(compress(bytes, 9))), bytes);
    }
  });
});
