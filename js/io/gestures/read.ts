import type { Gesture } from '../../ink/strokes.js';
import { optional, readCount, readOptions, wrongType } from '../../runtime/arguments.js';
import { chunksOf, decodeChunks, readContents, type FileContents } from '../text/decode.js';
import { unpacked } from '../text/gzip.js';
import { check, FILE_LIMITS, ofDrawings } from '../text/limits.js';
import { take } from '../text/lines.js';
import { ChunkParser, gesturesOf } from './parser.js';

export interface GestureFileOptions {
  /** Only this many are read, from the start. In JSON Lines, the rest of the file is not looked at. */
  limit?: number;
}

/** A file that arrives in chunks: a `File` or other `Blob`, a web or Node stream, or any iterable of chunks. */
export type FileStream =
  | { stream(): ChunkStream }
  | ChunkStream
  | AsyncIterable<FileContents>
  | Iterable<FileContents>
  | FileContents;

/** As much of a `ReadableStream` as is used. Not every browser lets one be iterated. */
interface ChunkStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: FileContents }>;
    cancel(): Promise<void>;
  };
}

function readLimit(options: unknown): number {
  const { limit } = readOptions(options, ['limit']);
  return optional((value, name) => readCount(value, name, 0), limit, 'limit') ?? Infinity;
}

/**
 * Reads labelled drawings, ready for `Recognizer.addAll`. The format is told from the contents: a saved
 * recogniser, JSON or JSON Lines of `{ label, strokes }`, Quick Draw NDJSON, $1, $N and $P XML, InkML, Excalidraw or
 * Xournal++. It may be gzipped.
 *
 * @throws {ReadError} with the line and the cause, if the file is broken.
 * @throws {RangeError} if its drawings are too many to hold.
 */
export function readGestures(contents: FileContents, options?: GestureFileOptions): Gesture[];
/** As the callback of `map` or `flatMap`, which passes an index too. */
export function readGestures(contents: FileContents): Gesture[];
export function readGestures(contents: FileContents, options?: unknown): Gesture[] {
  const source = readContents(contents);
  const limit = typeof options === 'number' ? Infinity : readLimit(options);
  if (limit === Infinity) {
    check(ofDrawings(FILE_LIMITS.length), source.length);
    return [...gesturesOf(decodeChunks(unpacked(chunksOf(source))))];
  }
  function* inTurn() {
    const parser = new ChunkParser({ keepsAll: true });
    for (const chunk of chunksOf(source)) yield* parser.push(chunk);
    yield* parser.end();
  }
  return limit === 0 ? [] : take(inTurn(), limit);
}

async function* partsOf(source: unknown): AsyncGenerator<unknown, void, void> {
  if (typeof source === 'string') return yield source;
  if (typeof source !== 'object' || source === null) throw wrongType('source', 'a stream or a Blob', source);
  const { stream, getReader } = source as { stream?: unknown; getReader?: unknown };
  if (typeof stream === 'function') return yield* partsOf(stream.call(source));
  if (typeof getReader === 'function') {
    const reader = (source as ChunkStream).getReader();
    try {
      for (let next; !(next = await reader.read()).done;) yield next.value;
    } finally {
      // A stream that has failed rejects here too, with the error that is already on its way.
      await reader.cancel().catch(() => {});
    }
  } else if (!ArrayBuffer.isView(source) && (Symbol.asyncIterator in source || Symbol.iterator in source)) {
    yield* source as AsyncIterable<unknown>;
  } else {
    yield source;
  }
}

/**
 * The drawings of `readGestures`, one at a time. JSON Lines, such as a Quick Draw file, may be of any size, and
 * only a line of it is held. Leaving the loop closes the stream.
 *
 * @example
 * for await (const { label, strokes } of streamGestures(file)) recognizer.add(label, strokes);
 */
export async function* streamGestures(
  source: FileStream,
  options?: GestureFileOptions,
): AsyncGenerator<Gesture, void, undefined> {
  let left = readLimit(options);
  if (left === 0) return;
  const parser = new ChunkParser({ keepsAll: false });
  function* upToLimit(gestures: Iterable<Gesture>) {
    for (const gesture of gestures) {
      yield gesture;
      if (--left === 0) return;
    }
  }
  for await (const part of partsOf(source)) {
    for (const chunk of chunksOf(readContents(part, 'each chunk of source'))) {
      yield* upToLimit(parser.push(chunk));
      if (left === 0) return;
    }
  }
  yield* upToLimit(parser.end());
}
