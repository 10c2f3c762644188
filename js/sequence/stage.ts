// Sequences cross into wasm by being written, end to end, into one buffer that lives there.
import { bindings, start } from '../core/core.js';
import { Alphabet, lengthOf, type Sequence } from './alphabet.js';

const SMALLEST = 4096;

let address = 0;
let capacity = 0;
let view = new Uint32Array(0);

function reserve(first: number, second: number): Uint32Array {
  // When wasm memory grows, the view's length drops to 0.
  if (first + second < view.length) return view;
  const memory = start();
  bindings.checkSequenceLength(Math.max(first, second));
  if (first + second >= capacity) {
    capacity = Math.max(SMALLEST, first + second + 1);
    address = bindings.reserveStage(capacity);
  }
  return (view = new Uint32Array(memory.buffer, address, capacity));
}

/** Stages two sequences for the next binding, and returns their lengths in symbols. */
export function stagePair(a: Sequence, b: Sequence, alphabet = new Alphabet()): [number, number] {
  const symbols = reserve(lengthOf(a, 'a'), lengthOf(b, 'b'));
  const first = alphabet.write(a, 'a', symbols, 0);
  return [first, alphabet.write(b, 'b', symbols, first)];
}

/** Stages one sequence for the next binding, and returns its length in symbols. */
export function stageQuery(query: Sequence, known: Alphabet): number {
  return new Alphabet(known).write(query, 'query', reserve(lengthOf(query, 'query'), 0), 0);
}
