import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { convert } from '../../js/runtime/codec.ts';
import { codecFile } from '../../scripts/package/codec.ts';
import { fuzz } from './fuzzing.js';
import { forAll } from './property.js';

const [packer, unpacker] = [readFileSync(codecFile('pack')), readFileSync(codecFile('unpack'))];

/** Checks that the bytes come back, and returns their packed size. */
function roundTrip(bytes) {
  const packed = Buffer.from(convert(packer, bytes));
  assert.ok(Buffer.from(convert(unpacker, Buffer.from(packed.toString('base64')))).equals(bytes));
  return packed.length;
}

test('what is packed comes back', () => {
  const pieces = fc.array(fc.uint8Array({ maxLength: 40 }), { minLength: 1, maxLength: 8 });
  const order = fc.array(fc.tuple(fc.nat(), fc.constantFrom(1, 1, 2, 3, 50)), { maxLength: 80, size: 'max' });
  forAll(150, [pieces, order], (parts, picks) => {
    roundTrip(Buffer.concat(picks.flatMap(([pick, times]) => Array(times).fill(parts[pick % parts.length]))));
  });
  for (const length of [0, 1, 2, 65_532, 65_536]) roundTrip(Buffer.alloc(length, 7));
});

test('a repeat from beyond the farthest distance comes back', () => {
  const piece = Buffer.from('The same few words, a megabyte apart.');
  for (const distance of [2 ** 20 - 17, 2 ** 20 - 16, 2 ** 20 - 15])
    roundTrip(Buffer.concat([piece, Buffer.alloc(distance - piece.length), piece]));
});

test("the package's wasm packs at least 15% smaller than gzip makes it", () => {
  const wasm = readFileSync(new URL(import.meta.resolve('sumpaths/sumpaths.wasm')));
  assert.ok(roundTrip(wasm) < 0.85 * gzipSync(wasm).length);
});

test('a damaged module unpacks to its stated size, or traps', async (t) => {
  const original = readFileSync(new URL(import.meta.url));
  const packed = Buffer.from(convert(packer, original));
  // The first four bytes state the size.
  const changes = fc.array(fc.tuple(fc.integer({ min: 4, max: packed.length - 1 }), fc.nat(255)));
  await fuzz(t, 200, fc.tuple(changes, fc.nat(8)), ([bytes, cut]) => {
    const damaged = Buffer.from(packed.subarray(0, packed.length - cut));
    for (const [at, value] of bytes) damaged[at] = value;
    try {
      assert.equal(convert(unpacker, Buffer.from(damaged.toString('base64'))).length, original.length);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    }
  });
});
