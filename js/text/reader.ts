/// <reference lib="esnext.disposable" preserve="true" />
import * as bindings from '#text-wasm/sumpaths.js';
import { packStrokes } from '../ink/pack.js';
import { listStrokes, type Strokes } from '../ink/strokes.js';
import {
  optional,
  readBoolean,
  readChoiceOrFirst,
  readCount,
  readNumber,
  readOptions,
  readString,
} from '../runtime/arguments.js';
import { start } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
import { readPattern } from './patterns.js';
import type { Character, Reading, TextCandidate, TextLattice } from './results.js';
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

export interface ReadOptions {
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
  /** The most candidates to give, from 1 to 100. 5 by default. */
  limit?: number;
  /** Gives every candidate its `characters`. */
  segmentAll?: boolean;
}

const DEFAULT_LIMIT = 5;
/** The core looks no further back, so a whole document need not be copied to it. */
const MOST_BEFORE = 128;

/** `strokes` gives the caller's index of each stroke that has points, as the core counts only those. */
function charactersOf(reading: bindings.Reading, rank: number, strokes: number[]): Character[] {
  const characters = Array.from(reading.text(rank), (text): Character => ({ text, spans: [] }));
  const spans = reading.spans(rank);
  for (let at = 0; at < spans.length; at += 4) {
    const [character = 0, stroke = 0, from = 0, to = 0] = spans.subarray(at, at + 4);
    characters[character]?.spans.push({ stroke: strokes[stroke] ?? 0, from, to });
  }
  return characters;
}

/**
 * Reads handwriting in the Latin alphabet, printed or joined, with nothing to teach. Strokes may come in any order.
 *
 * @example
 * const reader = new TextReader({ characters: '0123456789' });
 * reader.read([[[0, 0], [0, 40]], [[15, 0], [40, 0], [25, 40]]]).text; // '17'
 */
export class TextReader {
  private readonly handle: Handle<bindings.TextReader>;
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

  /** Reads a word, a number, a line or several lines. */
  read(strokes: Strokes, options?: ReadOptions): Reading {
    const given = readOptions(options, ['type', 'pattern', 'singleLine', 'before', 'limit', 'segmentAll']);
    const limit = optional(readCount, given.limit, 'limit') ?? DEFAULT_LIMIT;
    const segmentAll = optional(readBoolean, given.segmentAll, 'segmentAll');
    const type = readChoiceOrFirst(given.type, 'type', TEXT_TYPES);
    const singleLine = optional(readBoolean, given.singleLine, 'singleLine') ?? false;
    const before = optional(readString, given.before, 'before')?.slice(-MOST_BEFORE) ?? '';
    const packed = packStrokes(strokes);
    const inked = listStrokes(strokes).flatMap((points, index) => (points.length > 0 ? [index] : []));
    const reader = this.handle.get();
    const pattern = optional(readPattern, given.pattern, 'pattern');
    const reading = reader.read(packed, limit, type, pattern, singleLine, before);
    try {
      const candidates = Array.from(reading.confidences(), (confidence, rank): TextCandidate => ({
        text: reading.text(rank),
        confidence,
        ...(segmentAll && { characters: charactersOf(reading, rank, inked) }),
      }));
      const { text = '', confidence = 0 } = candidates[0] ?? {};
      return { text, confidence, candidates, characters: charactersOf(reading, 0, inked) };
    } finally {
      reading.free();
    }
  }

  /** All the alignments of any text with the ink. `theta` is 1 by default, and at Infinity only the best counts. */
  lattice(strokes: Strokes, text: string, options?: { theta?: number }): TextLattice {
    const theta = optional(readNumber, readOptions(options, ['theta']).theta, 'theta') ?? 1;
    const packed = packStrokes(strokes);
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
