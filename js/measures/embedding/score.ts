import { bindings } from '../../runtime/core.js';
import { inRows } from '../../runtime/rows.js';
import { score } from '../measure.js';
import { elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { Origins } from '../../sequence/origins.js';
import { stageWith } from '../../sequence/stage.js';
import { readEmbeddedOptions, type EmbeddedOptions } from './options.js';

/**
 * Compares two sequences by the words that they hold, in time linear in their lengths. A sequence with no words,
 * such as one shorter than `k`, is the zero vector, and every coefficient is 0 for it.
 *
 * @example
 * embeddedScore('abbaa', 'baaaab', { measure: 'manhattan', language: { kind: 'kgrams', k: 3 } }); // 5
 */
export function embeddedScore(a: Sequence, b: Sequence, options?: EmbeddedOptions): number {
  return score('embeddedScore', a, b, options);
}

/** A word of a string is a string, and a word of an array is an array. It is spelt as in one place where it occurs. */
export type Word = string | (string | number)[];

function cutter(sequence: Sequence, options?: EmbeddedOptions): (start: number, end: number) => Word {
  const [elements, origins] = [Array.from(elementsOf(sequence)), new Origins(sequence, options)];
  return (start, end) => {
    const word = elements.slice(origins.at(start), origins.end(end));
    return typeof sequence === 'string' ? word.join('') : word;
  };
}

/**
 * A sequence's distinct words, and their values.
 *
 * @example
 * embeddedWords('baaaab'); // [{ word: 'aaa', value: 2 }, { word: 'aab', value: 1 }, { word: 'baa', value: 1 }]
 */
export function embeddedWords(
  sequence: Sequence,
  options?: EmbeddedOptions,
): { word: Word; value: number }[] {
  const [length, , data] = stageWith(sequence, '', options, readEmbeddedOptions);
  const [numbers, cut] = [bindings.embeddedWords(length, data), cutter(sequence, options)];
  return inRows(numbers, 3).map(([start = 0, end = 0, value = 0]) => ({ word: cut(start, end), value }));
}

export interface WordTerm {
  word: Word;
  /** Its value in each sequence. */
  a: number;
  b: number;
  /** What it adds to the measure's sum, or offers to its maximum. For a coefficient, that is the overlap. */
  term: number;
}

/** Each word of either sequence, and its part in `embeddedScore`. */
export function embeddedTerms(a: Sequence, b: Sequence, options?: EmbeddedOptions): WordTerm[] {
  const numbers = bindings.embeddedTerms(...stageWith(a, b, options, readEmbeddedOptions));
  const [fromFirst, fromSecond] = [cutter(a, options), cutter(b, options)];
  return inRows(numbers, 6).map(([side, start = 0, end = 0, a = 0, b = 0, term = 0]) => ({
    word: (side === 0 ? fromFirst : fromSecond)(start, end),
    a,
    b,
    term,
  }));
}
