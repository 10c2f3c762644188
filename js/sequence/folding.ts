// Case, accents and typography are folded away before text becomes symbols. This uses the engine's own Unicode tables, which
// would double a small wasm build. `src/sequence/folding.rs` has the same rules.
import { readArray, readChoice } from '../runtime/arguments.js';

const IGNORABLE = ['case', 'accents', 'typography'] as const;

export interface IgnoreOption {
  /**
   * Differences that do not count. With `case`, "ß" equals "SS". With `accents`, "é" equals "e", whether it is one
   * code point or two. With `typography`, curly quotes equal straight ones, every dash equals "-", and every kind of
   * space equals " ". Indices still count the code points of the text as it was given.
   */
  ignore?: readonly (typeof IGNORABLE)[number][];
}

type Element = string | number;

/**
 * The combining marks of Latin, Greek and Cyrillic, except the slash of "≠". Other scripts' marks are parts of letters,
 * and stay.
 */
const ACCENTS = /[\u0300-\u0337]|[\u0339-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\ufe20-\ufe2f]/g;
/** Letters with a stroke, which Unicode normalisation does not decompose, and their base letters. */
const [STROKED, UNSTROKED] = ['øØłŁđĐħĦŧŦ', 'oOlLdDhHtT'];
/** The combining dot that lowercasing "İ" leaves after the "i". It is dropped. */
const DOT = '\u0307';
const TYPOGRAPHY: [forms: RegExp, plain: string][] = [
  [/[\u2018-\u201b\u02bc\u2032]/g, "'"],
  [/[\u201c-\u201f\u2033]/g, '"'],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/\p{Zs}/gu, ' '],
];
export const BEYOND_ASCII = /[^\0-\x7f]/;
const MAX_CACHED = 4096;

function withoutAccents(character: string): string {
  const decomposed = character.normalize('NFD');
  const bare = decomposed.replace(ACCENTS, '');
  const letter = bare === decomposed ? character : bare;
  return (letter.length === 1 && UNSTROKED[STROKED.indexOf(letter)]) || letter;
}

const isCharacter = (text: string): boolean => text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);

export class Folding {
  private readonly cache = new Map<string, string>();

  constructor(
    private readonly ignoresCase: boolean,
    private readonly ignoresAccents: boolean,
    private readonly ignoresTypography: boolean,
  ) {}

  text(text: string): string {
    if (!BEYOND_ASCII.test(text)) return this.ignoresCase ? text.toLowerCase() : text;
    let [folded, previous] = ['', ''];
    for (const character of text) {
      folded += this.character(character, previous);
      previous = character;
    }
    return folded;
  }

  /** The folded elements, and the index that each came from. A word stays one element, and a number as it is. */
  withOrigins(sequence: string | ArrayLike<Element>): [elements: Element[], origins: number[]] {
    const [elements, origins]: [Element[], number[]] = [[], []];
    Array.from(sequence).forEach((element, index, all) => {
      for (const part of this.parts(element, all[index - 1])) {
        elements.push(part);
        origins.push(index);
      }
    });
    return [elements, origins];
  }

  /** What one element folds to, after `previous`. */
  parts(element: Element, previous: Element | undefined): Element[] {
    if (typeof element !== 'string') return [element];
    return isCharacter(element) ? [...this.character(element, previous)] : [this.text(element)];
  }

  /** Folds one character, which gives from zero to three characters. */
  private character(character: string, previous: Element | undefined): string {
    if (character === DOT && this.ignoresCase && (previous === 'i' || previous === 'I')) return '';
    let folded = this.cache.get(character);
    if (folded === undefined) {
      // The round trip through upper case folds "ς" with "σ", and "ẞ" and "ß" with "ss".
      folded = this.ignoresCase ? character.toLowerCase().toUpperCase().toLowerCase() : character;
      folded = folded.replace(`i${DOT}`, 'i');
      if (this.ignoresAccents) folded = Array.from(folded, withoutAccents).join('');
      if (this.ignoresTypography)
        for (const [forms, plain] of TYPOGRAPHY) folded = folded.replace(forms, plain);
      if (this.cache.size < MAX_CACHED) this.cache.set(character, folded);
    }
    return folded;
  }
}

const foldings: (Folding | undefined)[] = [];

/** Undefined if nothing is ignored. */
export function readIgnore(value: unknown): Folding | undefined {
  if (value === undefined) return undefined;
  let bits = 0;
  for (const entry of readArray(value, 'ignore'))
    bits |= 1 << IGNORABLE.indexOf(readChoice(entry, 'each entry of ignore', IGNORABLE));
  return bits === 0
    ? undefined
    : (foldings[bits] ??= new Folding((bits & 1) > 0, (bits & 2) > 0, (bits & 4) > 0));
}
