// A decoder for LZMA (Pavlov), which packs wasm a quarter smaller than gzip does. It reads only what the build
// wrote, so it checks nothing, and it starts several times sooner than a general library's.

// Where each kind of bit keeps its probabilities.
const IS_MATCH = 0;
const IS_REPEAT = 192;
const IS_LONG_REPEAT = 240;
const DISTANCE_SLOTS = 432;
const DISTANCE_BITS = 688;
const ALIGNMENT_BITS = 802;
const MATCH_LENGTHS = 818;
const REPEAT_LENGTHS = 1332;
const LITERALS = 1846;

class Bits {
  private readonly probabilities = new Uint16Array(LITERALS + 8 * 0x300).fill(1024);
  /** Unsigned 32-bit numbers: the range, and the code within it. */
  private readonly state: Uint32Array;
  private next = 18;

  constructor(private readonly bytes: Uint8Array) {
    this.state = Uint32Array.of(-1, new DataView(bytes.buffer).getUint32(14));
  }

  /** A bit with the adaptive probability at `place`, or with even odds if that is -1. */
  bit(place: number): number {
    const { state, probabilities } = this;
    const range = state[0] as number;
    const code = state[1] as number;
    const probability = place < 0 ? 0 : (probabilities[place] as number);
    const bound = place < 0 ? range >>> 1 : (range >>> 11) * probability;
    const bit = code < bound ? 0 : 1;
    if (place >= 0)
      probabilities[place] = bit
        ? probability - (probability >> 5)
        : probability + ((2048 - probability) >> 5);
    const narrowed = bit && place >= 0 ? range - bound : bound;
    const shift = narrowed < 0x1000000 ? 8 : 0;
    state[0] = narrowed << shift;
    state[1] = ((code - bit * bound) << shift) | (shift && (this.bytes[this.next++] as number));
    return bit;
  }

  /** A number of `count` bits, each with a probability that depends on those before it. */
  tree(place: number, count: number, isReversed = false): number {
    let node = 1;
    let reversed = 0;
    for (let index = 0; index < count; index++) {
      node = 2 * node + this.bit(place + node);
      reversed |= (node & 1) << index;
    }
    return isReversed ? reversed : node - (1 << count);
  }

  /** A byte, guided for as long as it agrees by the one that `expected` gives, if that is not -1. */
  literal(previous: number, expected: number): number {
    const place = LITERALS + 0x300 * (previous >> 5);
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const guess = (expected >> shift) & 1;
      node = 2 * node + this.bit(place + node + (expected < 0 ? 0 : (1 + guess) << 8));
      if ((node & 1) !== guess) expected = -1;
    }
    return node & 0xff;
  }

  /** A copy's length, less 2. */
  length(place: number, phase: number): number {
    if (!this.bit(place)) return this.tree(place + 2 + 8 * phase, 3);
    return this.bit(place + 1) ? 16 + this.tree(place + 258, 8) : 8 + this.tree(place + 130 + 8 * phase, 3);
  }

  distance(length: number): number {
    const slot = this.tree(DISTANCE_SLOTS + 64 * Math.min(length, 3), 6);
    if (slot < 4) return slot + 1;
    const count = (slot >> 1) - 1;
    let distance = (2 | (slot & 1)) << count;
    if (slot < 14) return distance + this.tree(DISTANCE_BITS + distance - slot - 1, count, true) + 1;
    for (let shift = count - 1; shift >= 4; shift--) distance += this.bit(-1) << shift;
    return distance + this.tree(ALIGNMENT_BITS, 4, true) + 1;
  }
}

/** Unpacks a `.lzma` file that states its size and has the usual properties (lc 3, lp 0, pb 2). */
export function unpack(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const [bits, output] = [new Bits(packed), new Uint8Array(new DataView(packed.buffer).getUint32(5, true))];
  const recent = [1, 1, 1, 1];
  // What the last few packets were: below 7, the last was a literal.
  let history = 0;

  function packet(at: number): number {
    const phase = at & 3;
    if (!bits.bit(IS_MATCH + 16 * history + phase)) {
      output[at] = bits.literal(
        output[at - 1] ?? 0,
        history < 7 ? -1 : (output[at - (recent[0] as number)] as number),
      );
      history = history < 4 ? 0 : history - (history < 10 ? 3 : 6);
      return at + 1;
    }
    let length = 1;
    let rank = 3;
    let distance: number;
    if (bits.bit(IS_REPEAT + history)) {
      for (rank = 0; rank < 3 && bits.bit(IS_REPEAT + 12 * (rank + 1) + history);) rank++;
      distance = recent[rank] as number;
      if (rank > 0 || bits.bit(IS_LONG_REPEAT + 16 * history + phase))
        length = 2 + bits.length(REPEAT_LENGTHS, phase);
      history = history >= 7 ? 11 : length === 1 ? 9 : 8;
    } else {
      length = 2 + bits.length(MATCH_LENGTHS, phase);
      distance = bits.distance(length - 2);
      history = history < 7 ? 7 : 10;
    }
    for (; rank > 0; rank--) recent[rank] = recent[rank - 1] as number;
    recent[0] = distance;
    for (; length > 0; length--, at++) output[at] = output[at - distance] as number;
    return at;
  }

  for (let at = 0; at < output.length;) at = packet(at);
  return output;
}
