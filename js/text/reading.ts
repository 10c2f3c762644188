// What the reader and the page share: ink on its way to the bindings, and a reading on its way back.
import * as bindings from '#text-wasm/sumpaths.js';
import { packStrokes } from '../ink/pack.js';
import { optional, readBoolean, readCount, type Fields } from '../runtime/arguments.js';
import type { Character, Reading, TextCandidate, Word } from './results.js';

export interface ResultOptions {
  /** The most candidates to give, for the text and for each word, from 1 to 100. 5 by default. */
  limit?: number;
  /** Gives every candidate its `characters`. */
  segmentAll?: boolean;
}

const DEFAULT_LIMIT = 5;

export const readResultOptions = (given: Fields): Required<ResultOptions> => ({
  limit: optional(readCount, given.limit, 'limit') ?? DEFAULT_LIMIT,
  segmentAll: optional(readBoolean, given.segmentAll, 'segmentAll') ?? false,
});

export const packPage = (strokes: unknown): Float64Array => packStrokes(strokes, bindings.checkPageSize);

/** From the core's number for a stroke to the caller's. */
type Numbering = (stroke: number) => number;

function charactersOf(reading: bindings.Reading, rank: number, numberOf: Numbering): Character[] {
  const characters = Array.from(reading.text(rank), (text): Character => ({ text, spans: [] }));
  const spans = reading.spans(rank);
  for (let at = 0; at < spans.length; at += 4) {
    const span = { stroke: numberOf(spans[at + 1] ?? 0), from: spans[at + 2] ?? 0, to: spans[at + 3] ?? 0 };
    characters[spans[at] ?? 0]?.spans.push(span);
  }
  return characters;
}

/** @internal Copies a reading out of wasm, and frees it there. */
export function toReading(reading: bindings.Reading, segmentAll: boolean, numberOf: Numbering): Reading {
  try {
    const candidates = Array.from(reading.confidences(), (confidence, rank): TextCandidate => ({
      text: reading.text(rank),
      confidence,
      ...(segmentAll && { characters: charactersOf(reading, rank, numberOf) }),
    }));
    const { text = '', confidence = 0 } = candidates[0] ?? {};
    return {
      text,
      confidence,
      candidates,
      characters: charactersOf(reading, 0, numberOf),
      words: (reading.words() as Word[]).map((word) => ({ ...word, strokes: word.strokes.map(numberOf) })),
      nonText: Array.from(reading.nonText(), numberOf),
      erased: Array.from(reading.erased(), numberOf),
    };
  } finally {
    reading.free();
  }
}
