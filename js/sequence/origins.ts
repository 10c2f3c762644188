// Maps indices in folded sequences, which are all that wasm sees, back to indices in the caller's sequences.
import { describe } from '../runtime/arguments.js';
import { elementsOf, type Sequence } from './alphabet.js';
import { readIgnore, type IgnoreOption } from './folding.js';

/** Where each folded symbol of a sequence came from. */
export class Origins {
  /** The original index of each folded symbol, followed by the original length. Undefined if nothing is ignored. */
  private readonly indices: number[] | undefined;

  constructor(sequence: Sequence, options?: IgnoreOption) {
    this.indices = readIgnore(options?.ignore)?.withOrigins(sequence)[1];
    this.indices?.push(elementsOf(sequence).length);
  }

  at(index: number): number {
    return this.indices?.[index] ?? index;
  }

  /** The original end of a range of folded symbols. It includes the whole of the last character, with its accents. */
  end(end: number): number {
    return Math.max(this.at(end), this.at(end - 1) + 1);
  }
}

export const originsOf = (a: Sequence, b: Sequence, options?: IgnoreOption): [Origins, Origins] => [
  new Origins(a, options),
  new Origins(b, options),
];

/**
 * Throws unless every character folds to exactly one symbol. Results with a row or a column for each character need
 * that.
 */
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
