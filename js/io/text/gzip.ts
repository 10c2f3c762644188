// Unpacks a file as its chunks arrive, if it is gzipped.
import { Gunzip } from 'fflate';
import { joined } from './decode.js';
import { ReadError } from './errors.js';
import { FILE_LIMITS, LimitCounter } from './limits.js';

/** Deflate can make a thousand bytes of one, so small steps keep what is unpacked at once small. */
const STEP = 1 << 12;

export class Unpacker {
  private readonly size = new LimitCounter({ ...FILE_LIMITS.length, what: 'bytes in the unpacked file' });
  private readonly unpacked: Uint8Array[] = [];
  /** Null once the file is known not to be gzipped. Until that is known, its first byte is held. */
  private gunzip: Gunzip | null | undefined;
  private held: Uint8Array = new Uint8Array();

  *push(given: string | Uint8Array): Generator<string | Uint8Array, void, undefined> {
    if (typeof given === 'string' || this.gunzip === null) return yield given;
    const chunk = joined(this.held, given);
    this.held = this.gunzip === undefined && chunk.length < 2 ? Uint8Array.from(chunk) : new Uint8Array();
    if (chunk.length === this.held.length) return;
    this.gunzip ??=
      chunk[0] === 0x1f && chunk[1] === 0x8b ? new Gunzip((bytes) => this.unpacked.push(bytes)) : null;
    if (this.gunzip === null) return yield chunk;
    // Copies, since a stream may fill the same buffer again.
    for (let at = 0; at < chunk.length; at += STEP) yield* this.unpack(chunk.slice(at, at + STEP), false);
  }

  *end(): Generator<Uint8Array, void> {
    yield* this.gunzip ? this.unpack(this.held, true) : [this.held];
  }

  private *unpack(bytes: Uint8Array, isLast: boolean): Generator<Uint8Array, void> {
    try {
      this.gunzip?.push(bytes, isLast);
    } catch (error) {
      throw new ReadError(1, `the gzipped file is damaged or cut short: ${(error as Error).message}`);
    }
    for (const part of this.unpacked.splice(0)) {
      this.size.add(part.length);
      yield part;
    }
  }
}

/** The chunks of a whole file, unpacked. */
export function* unpacked(chunks: Iterable<string | Uint8Array>): Generator<string | Uint8Array, void> {
  const unpacker = new Unpacker();
  for (const chunk of chunks) yield* unpacker.push(chunk);
  yield* unpacker.end();
}
