/// <reference lib="esnext.disposable" preserve="true" />
import * as bindings from '#text-wasm/sumpaths.js';
import { packStrokes } from '../ink/pack.js';
import { listStrokes, type Strokes } from '../ink/strokes.js';
import {
  optional,
  readBoolean,
  readCount,
  readNumber,
  readOptions,
  readString,
} from '../runtime/arguments.js';
import { start } from '../runtime/core.js';
import { Handle } from '../runtime/handle.js';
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

export interface ReadOptions {
  /** The most candidates to give, from 1 to 100. 5 by default. */
  limit?: number;
  /** Gives every candidate its `characters`. */
  segmentAll?: boolean;
}

const DEFAULT_LIMIT = 5;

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

  constructor(options?: TextReaderOptions) {
    const given = readOptions(options, ['words', 'onlyWords', 'characters']);
    const onlyWords = optional(readBoolean, given.onlyWords, 'onlyWords') ?? false;
    const characters = optional(readString, given.characters, 'characters');
    start();
    const list = packList(given.words === undefined ? [] : given.words, onlyWords);
    this.handle = new Handle('TextReader', new bindings.TextReader(...list, onlyWords, characters));
  }

  /** Reads a word, a number, a line or several lines. */
  read(strokes: Strokes, options?: ReadOptions): Reading {
    const given = readOptions(options, ['limit', 'segmentAll']);
    const limit = optional(readCount, given.limit, 'limit') ?? DEFAULT_LIMIT;
    const segmentAll = optional(readBoolean, given.segmentAll, 'segmentAll');
    const packed = packStrokes(strokes);
    const inked = listStrokes(strokes).flatMap((points, index) => (points.length > 0 ? [index] : []));
    const reading = this.handle.get().read(packed, limit);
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
