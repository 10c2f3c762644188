/// <reference lib="esnext.disposable" preserve="true" />
import * as bindings from '#text-wasm/sumpaths.js';
import { listStrokes, type Strokes } from '../ink/strokes.js';
import {
  optional,
  readBoolean,
  readChoiceOrFirst,
  readNumber,
  readOptions,
  readString,
} from '../runtime/arguments.js';
import { start } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import { readPattern } from './patterns.js';
import { packPage, readResultOptions, toReading, type ResultOptions } from './reading.js';
import type { Reading, TextLattice } from './results.js';
import { packList, type Words } from './words.js';

export interface TextReaderOptions {
  /** `english`, `french`, `german`, `spanish` or your own. These are preferred, in either case, and anything else can still be read. */
  words?: Words;
  /** Nothing but `words` is read, and they come back spelled as they are there. */
  onlyWords?: boolean;
  /** Only these are read, such as `'0123456789.'`. */
  characters?: string;
}

const TEXT_TYPES = ['text', 'name', 'number', 'date', 'time', 'tel', 'email', 'url'] as const;

/** What is being written. Each takes the common conventions, and gives the text as it was written. */
export type TextType = (typeof TEXT_TYPES)[number];

export interface ReadOptions extends ResultOptions {
  /** `'text'` by default. Every other type implies `singleLine`. */
  type?: TextType;
  /**
   * The whole of every candidate matches it, as with HTML's `pattern` attribute. Backreferences, lookahead and
   * lookbehind are refused.
   */
  pattern?: RegExp | string;
  /** The ink is one line, however it lies. */
  singleLine?: boolean;
  /** The text to the left. It helps with the first word and its case, and the reading starts with a space if it needs one. */
  before?: string;
}

/** The core looks no further back, so a whole document need not be copied to it. */
const MOST_BEFORE = 128;

/**
 * Reads handwriting in the Latin alphabet, printed or joined, with nothing to teach. Strokes may come in any order.
 *
 * @example
 * const reader = new TextReader({ characters: '0123456789' });
 * reader.read([[[0, 0], [0, 40]], [[15, 0], [40, 0], [25, 40]]]).text; // '17'
 */
export class TextReader {
  /** @internal */
  readonly handle: Handle<bindings.TextReader>;
  private readonly onlyWords: boolean;

  constructor(options?: TextReaderOptions) {
    const given = readOptions(options, ['words', 'onlyWords', 'characters']);
    const onlyWords = optional(readBoolean, given.onlyWords, 'onlyWords') ?? false;
    const characters = optional(readString, given.characters, 'characters');
    this.onlyWords = onlyWords;
    start();
    const list = packList(given.words === undefined ? [] : given.words, onlyWords);
    this.handle = new Handle('TextReader', new bindings.TextReader(...list, onlyWords, characters));
  }

  /** Adds words or phrases to the reader's list. If one is refused, none is added. */
  addWords(words: Words): this {
    const list = packList(words, this.onlyWords);
    this.handle.get().addWords(...list);
    return this;
  }

  /** Reads a word, a number, a line or a page. */
  read(strokes: Strokes, options?: ReadOptions): Reading {
    const given = readOptions(options, ['type', 'pattern', 'singleLine', 'before', 'limit', 'segmentAll']);
    const { limit, segmentAll } = readResultOptions(given);
    const type = readChoiceOrFirst(given.type, 'type', TEXT_TYPES);
    const singleLine = optional(readBoolean, given.singleLine, 'singleLine') ?? false;
    const before = optional(readString, given.before, 'before')?.slice(-MOST_BEFORE) ?? '';
    const packed = packPage(strokes);
    const inked = listStrokes(strokes).flatMap((points, index) => (points.length > 0 ? [index] : []));
    const reader = this.handle.get();
    const pattern = optional(readPattern, given.pattern, 'pattern');
    const reading = reader.read(packed, limit, type, pattern, singleLine, before);
    // The core counts only the strokes that have points.
    return toReading(reading, segmentAll, (stroke) => inked[stroke] ?? 0);
  }

  /** All the alignments of any text with the ink. `theta` is 1 by default, and at Infinity only the best counts. */
  lattice(strokes: Strokes, text: string, options?: { theta?: number }): TextLattice {
    const theta = optional(readNumber, readOptions(options, ['theta']).theta, 'theta') ?? 1;
    const packed = packPage(strokes);
    const lattice = this.handle.get().lattice(packed, readString(text, 'text'), theta);
    const { rows, columns, nodes, logPartition } = lattice;
    lattice.free();
    return { rows, columns, nodes, logPartition };
  }

  /** Releases the word list at once, rather than when the garbage collector comes to it. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
