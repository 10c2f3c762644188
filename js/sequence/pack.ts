// Many sequences cross into wasm as their symbols end to end, and their lengths.
import { isArray, readArray, wrongType } from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { lengthOf, type Alphabet, type Sequence } from './alphabet.js';

type Packed = [symbols: Uint32Array, lengths: Uint32Array];

function checkedTotal(sequences: readonly unknown[], nameOf: (index: number) => string): number {
  let total = 0;
  for (const [index, sequence] of sequences.entries()) total += lengthOf(sequence, nameOf(index));
  start();
  bindings.checkCorpusSize(sequences.length, total);
  return total;
}

function pack(given: readonly unknown[], nameOf: (index: number) => string, alphabet: Alphabet): Packed {
  let [sequences, total] = [given as Sequence[], checkedTotal(given, nameOf)];
  if (alphabet.folding) {
    sequences = sequences.map((sequence, index) => alphabet.fold(sequence, nameOf(index)));
    total = checkedTotal(sequences, nameOf);
  }
  const symbols = new Uint32Array(total);
  let end = 0;
  const lengths = Uint32Array.from(sequences, (sequence, index) => {
    const length = alphabet.write(sequence, nameOf(index), symbols, end);
    end += length;
    return length;
  });
  return [symbols, lengths];
}

function readList(value: unknown, name: string): readonly unknown[] {
  const list = readArray(value, name);
  start();
  bindings.checkCorpusSize(list.length, 0);
  return list;
}

export function packSequences(sequences: unknown, alphabet: Alphabet, name = 'sequences'): Packed {
  return pack(readList(sequences, name), (index) => `${name}[${index}]`, alphabet);
}

export const packSequence = (sequence: unknown, alphabet: Alphabet, name: string): Packed =>
  pack([sequence], () => name, alphabet);

export type SequencePair = readonly [Sequence, Sequence];

/** The two sequences of each pair, in turn. */
export function packPairs(pairs: unknown, alphabet: Alphabet): Packed {
  const sequences = [];
  for (const [index, pair] of readList(pairs, 'pairs').entries()) {
    if (!isArray(pair) || pair.length !== 2)
      throw wrongType(`pairs[${index}]`, 'an array of two sequences', pair);
    sequences.push(pair[0], pair[1]);
  }
  return pack(sequences, (index) => `pairs[${index >> 1}][${index & 1}]`, alphabet);
}
