/// <reference lib="esnext.disposable" preserve="true" />
import * as bindings from '#text-wasm/sumpaths.js';
import type { StrokeInput } from '../ink/strokes.js';
import {
  optional,
  readBoolean,
  readCount,
  readOptions,
  readString,
  wrongType,
} from '../runtime/arguments.js';
import { Handle } from '../runtime/handle.js';
import { TextReader } from './reader.js';
import { packPage, readResultOptions, toReading, type ResultOptions } from './reading.js';
import type { Hit, Reading } from './results.js';

export interface FindOptions {
  /** The most hits to give. 20 by default. */
  limit?: number;
  /** The query's last word may go on, as while someone is typing it. */
  prefix?: boolean;
}

const DEFAULT_HITS = 20;

/**
 * A page of notes that takes and drops strokes, and reads again only the lines that changed.
 *
 * @example
 * const page = new InkPage(new TextReader());
 * page.add([[0, 0], [25, 0], [10, 40]]); // 0
 * page.read().text; // '7'
 * page.find('7')[0].strokes; // [0]
 */
export class InkPage {
  private readonly handle: Handle<bindings.InkPage>;
  private readonly reader: Handle<bindings.TextReader>;

  constructor(reader: TextReader) {
    if (!(reader instanceof TextReader)) throw wrongType('reader', 'a TextReader', reader);
    this.reader = reader.handle;
    this.handle = new Handle('InkPage', new bindings.InkPage());
  }

  /** Adds one stroke, and gives its id. Ids count up from 0, and are never used again. */
  add(stroke: StrokeInput): number {
    return this.handle.get().add(packPage([stroke]).subarray(1));
  }

  /** Drops a stroke, and says whether the page had any ink under that id. */
  remove(id: number): boolean {
    return this.handle.get().remove(readCount(id, 'id', 0));
  }

  /** What the reader gives for the same strokes, with their ids in place of indices. */
  read(options?: ResultOptions): Reading {
    const { limit, segmentAll } = readResultOptions(readOptions(options, ['limit', 'segmentAll']));
    return toReading(this.handle.get().read(this.reader.get(), limit), segmentAll, (id) => id);
  }

  /**
   * The places on any one line where a word or phrase may be, best first, whatever its case and accents. It is found
   * even where the best reading is wrong.
   */
  find(query: string, options?: FindOptions): Hit[] {
    const given = readOptions(options, ['limit', 'prefix']);
    const limit = optional(readCount, given.limit, 'limit') ?? DEFAULT_HITS;
    const prefix = optional(readBoolean, given.prefix, 'prefix') ?? false;
    return this.handle.get().find(this.reader.get(), readString(query, 'query'), limit, prefix) as Hit[];
  }

  /** Releases the page at once, rather than when the garbage collector comes to it. Its reader is left as it is. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }
}
