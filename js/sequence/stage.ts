// The stage is a buffer in wasm memory. Sequences are passed to wasm by writing their symbols into it, end to end.
import { bindings, start } from '../runtime/core.js';
import { Alphabet, lengthOf, writeCodePoints, type Sequence } from './alphabet.js';

const MIN_CAPACITY = 4096;

let address = 0;
let capacity = 0;
let view = new Uint32Array(0);

function grow(first: number, second: number): Uint32Array {
  const memory = start();
  bindings.checkSequenceLength(Math.max(first, second));
  if (first + second >= capacity) {
    capacity = Math.max(MIN_CAPACITY, first + second + 1);
    address = bindings.reserveStage(capacity);
  }
  return (view = new Uint32Array(memory.buffer, address, capacity));
}

// Growing wasm memory detaches the view and makes its length 0, so this test also renews a stale view.
const reserve = (first: number, second: number): Uint32Array =>
  first + second < view.length ? view : grow(first, second);

function folded(sequence: Sequence, name: string, alphabet: Alphabet): Sequence {
  if (alphabet.folding === undefined) return sequence;
  // Refuses a sequence that is too long before any work on it.
  reserve(lengthOf(sequence, name), 0);
  return alphabet.fold(sequence, name);
}

/** Stages two sequences for the next binding, and returns their lengths in symbols. */
export function stagePair(a: Sequence, b: Sequence, alphabet?: Alphabet): [number, number] {
  if (alphabet?.folding) {
    a = folded(a, 'a', alphabet);
    b = folded(b, 'b', alphabet);
  }
  if (typeof a === 'string' && typeof b === 'string') {
    const symbols = reserve(a.length, b.length);
    const first = writeCodePoints(a, symbols, 0);
    return [first, writeCodePoints(b, symbols, first)];
  }
  alphabet ??= new Alphabet();
  const symbols = reserve(lengthOf(a, 'a'), lengthOf(b, 'b'));
  const first = alphabet.write(a, 'a', symbols, 0);
  return [first, alphabet.write(b, 'b', symbols, first)];
}

/** Reads some options, which may name symbols, then stages two sequences: the arguments of most bindings. */
export function stageWith<T>(
  a: Sequence,
  b: Sequence,
  options: unknown,
  read: (options: unknown, alphabet: Alphabet) => T,
): [number, number, T] {
  const alphabet = new Alphabet();
  const data = read(options, alphabet);
  const [first, second] = stagePair(a, b, alphabet);
  return [first, second, data];
}

/** Stages one sequence for the next binding, and returns its length in symbols. */
export function stageQuery(given: Sequence, known: Alphabet): number {
  const query = folded(given, 'query', known);
  return new Alphabet(known).write(query, 'query', reserve(lengthOf(query, 'query'), 0), 0);
}
