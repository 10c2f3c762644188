import { describe, readOptions, wrongType, type Fields } from '../runtime/arguments.js';
import { readIgnore, type Folding } from './folding.js';

/**
 * A string, which is compared by code point, or an array of words or numbers, which are compared like `===`.
 * A string equals the array of its code points as strings.
 */
export type Sequence = string | ArrayLike<string | number>;

// Code points and small whole numbers map directly to symbols. Any other element is numbered when it is first seen.
const FIRST_WORD = 0x110000;
const FIRST_INTEGER = 0x80000000;

/** An upper bound on the symbols in a sequence, which is checked to be one. */
export function lengthOf(sequence: unknown, name: string): number {
  if (typeof sequence === 'string') return sequence.length;
  const length = typeof sequence === 'object' && sequence !== null && 'length' in sequence && sequence.length;
  if (typeof length === 'number' && Number.isInteger(length) && length >= 0) return length;
  throw wrongType(name, 'a string, or an array of strings or numbers', sequence);
}

/** A sequence's elements, at the indices that results use. */
export const elementsOf = (sequence: Sequence): ArrayLike<string | number> =>
  typeof sequence === 'string' ? [...sequence] : sequence;

/** Writes a string's code points from `start`, and returns how many there were. */
export function writeCodePoints(text: string, symbols: Uint32Array, start: number): number {
  let end = start;
  for (let index = 0; index < text.length; index++) {
    let symbol = text.charCodeAt(index);
    if ((symbol & 0xfc00) === 0xd800) {
      symbol = text.codePointAt(index) ?? symbol;
      if (symbol > 0xffff) index++;
    }
    symbols[end++] = symbol;
  }
  return end - start;
}

/**
 * Folds a table's row headings. Each must fold to a single element that differs from the others, or its row would be
 * unreachable.
 */
function foldHeadings(headings: Sequence, name: string, folding: Folding): Sequence {
  const given = new Map<string | number, string | number>();
  return Array.from(elementsOf(headings), (heading) => {
    const [folded, ...more] = folding.withOrigins([heading])[0];
    if (typeof heading !== 'string') return heading;
    if (folded === undefined || more.length > 0)
      throw new RangeError(`${name} has ${describe(heading)}, which ignore does not leave one character`);
    if (given.has(folded))
      throw new RangeError(
        `${name} has ${describe(given.get(folded))} and ${describe(heading)}, which ignore makes the same`,
      );
    given.set(folded, heading);
    return folded;
  });
}

/** Gives each distinct element of some sequences a 32-bit symbol. */
export class Alphabet {
  folding: Folding | undefined;
  private words: Map<string | number, number> | undefined;
  private nextWord: number;
  /** The most recent child alphabet, which is the last query's. A callback may need to decode its words. */
  private newest: Alphabet | undefined;
  private refusal: string | undefined;
  private tableElements: Set<string | number> | undefined;

  /** A child alphabet has all the symbols of `parent`. Its new words are not added to the parent. */
  constructor(private readonly parent?: Alphabet) {
    this.nextWord = parent?.nextWord ?? FIRST_WORD;
    this.refusal = parent?.refusal;
    this.folding = parent?.folding;
    this.tableElements = parent?.tableElements;
    if (parent) parent.newest = this;
  }

  /** Checks a measure's options against the `known` ones, and sets this alphabet's folding from their `ignore`. */
  readOptions(value: unknown, known: readonly string[]): Fields {
    const options = readOptions(value, value === undefined ? known : [...known, 'ignore']);
    this.folding = readIgnore(options.ignore);
    return options;
  }

  /** Makes any string of several characters an error, for this reason. */
  refuseWords(reason: string): void {
    this.refusal = reason;
  }

  /**
   * Makes elements outside a table's `symbols` an error when folding. Wasm checks that too, but cannot report a folded
   * symbol's original index and spelling.
   */
  refuseOthers(symbols: Uint32Array): void {
    if (this.folding) this.tableElements = new Set(this.decode(symbols));
  }

  /** Folds a sequence as the option `ignore` asks, ready for `write`. */
  fold(sequence: Sequence, name: string): Sequence {
    const { folding, tableElements } = this;
    if (folding === undefined) return sequence;
    if (tableElements === undefined && typeof sequence === 'string') return folding.text(sequence);
    const [elements, origins] = folding.withOrigins(sequence);
    const unknownIndex =
      tableElements && origins.find((_, at) => !tableElements.has(elements[at] as string | number));
    if (unknownIndex === undefined) return elements;
    throw new RangeError(
      `${name}[${unknownIndex}] (${describe(elementsOf(sequence)[unknownIndex])}) is not in the table`,
    );
  }

  /** Writes a sequence's symbols from `start`, and returns how many there were. */
  write(sequence: Sequence, name: string, symbols: Uint32Array, start: number): number {
    if (typeof sequence === 'string') return writeCodePoints(sequence, symbols, start);
    const { length } = sequence;
    for (let index = 0; index < length; index++)
      symbols[start + index] = this.symbol(sequence[index], name, index);
    return length;
  }

  /** The symbols that head a table's rows, in an array of their own. */
  encode(headings: Sequence, name: string): Uint32Array {
    const symbols = new Uint32Array(lengthOf(headings, name));
    const folded = this.folding ? foldHeadings(headings, name, this.folding) : headings;
    return symbols.subarray(0, this.write(folded, name, symbols, 0));
  }

  /** The elements that some symbols stand for. */
  decode(symbols: Uint32Array): (string | number)[] {
    let words: (string | number)[] | undefined;
    return Array.from(symbols, (symbol) => {
      if (symbol < FIRST_WORD) return String.fromCodePoint(symbol);
      if (symbol >= FIRST_INTEGER) return symbol - FIRST_INTEGER;
      words ??= [this.parent, this, this.newest].flatMap((alphabet) => [...(alphabet?.words?.keys() ?? [])]);
      return words[symbol - FIRST_WORD] ?? '';
    });
  }

  private symbol(element: unknown, name: string, index: number): number {
    if (typeof element === 'number') {
      if ((element & 0x7fffffff) === element) return FIRST_INTEGER + element;
      if (Number.isNaN(element)) throw new RangeError(`${name}[${index}] is NaN, which equals nothing`);
    } else if (typeof element === 'string') {
      const codePoint = element.codePointAt(0);
      if (codePoint !== undefined && element.length === (codePoint > 0xffff ? 2 : 1)) return codePoint;
      if (this.refusal) throw new TypeError(`${name}[${index}] ${this.refusal}`);
    } else {
      throw wrongType(`${name}[${index}]`, 'a string or a number', element);
    }
    const known = this.parent?.words?.get(element) ?? this.words?.get(element);
    if (known !== undefined) return known;
    (this.words ??= new Map()).set(element, this.nextWord);
    return this.nextWord++;
  }
}
