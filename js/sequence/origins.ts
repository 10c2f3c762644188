// Wasm sees folded sequences, so the indices that it gives are led back to the caller's own.
import { describe } from '../runtime/arguments.js';
import { elementsOf, type Sequence } from './alphabet.js';
import { readIgnore, type IgnoreOption } from './folding.js';

/** Where each folded symbol of a sequence came from. */
export class Origins {
  /** With the caller's length at the end. Undefined if nothing is ignored. */
  private readonly indices: number[] | undefined;

  constructor(sequence: Sequence, options?: IgnoreOption) {
    this.indices = readIgnore(options?.ignore)?.withOrigins(sequence)[1];
    this.indices?.push(elementsOf(sequence).length);
  }

  at(index: number): number {
    return this.indices?.[index] ?? index;
  }

  /** The end of a stretch of symbols, after all of its last character and the accents on it. */
  end(end: number): number {
    return Math.max(this.at(end), this.at(end - 1) + 1);
  }
}

export const originsOf = (a: Sequence, b: Sequence, options?: IgnoreOption): [Origins, Origins] => [
  new Origins(a, options),
  new Origins(b, options),
];

/** For results with a row or a column for each character, which has no room for one that folds to none or two. */
export function requireSameIndices(a: Sequence, b: Sequence, options?: IgnoreOption): void {
  const folding = readIgnore(options?.ignore);
  if (folding === undefined) return;
  for (const [name, sequence] of Object.entries({ a, b })) {
    const [elements, origins] = [Array.from(elementsOf(sequence)), folding.withOrigins(sequence)[1]];
    const index = elements.findIndex((_, at) => origins[at] !== at || origins[at + 1] === at);
    if (index !== -1) {
      throw new RangeError(
        `ignore does not leave ${name}[${index}] (${describe(elements[index])}) one character, so no row or column could stand for it. Compose accents with normalize(), or spell it out`,
      );
    }
  }
}
