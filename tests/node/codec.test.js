import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { convert } from '../../js/runtime/codec.ts';
import { codecFile } from '../../scripts/package/codec.ts';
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
