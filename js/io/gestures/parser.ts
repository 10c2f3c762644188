// Detects the format of a file of drawings, and reads it whole or chunk by chunk.
import type { Gesture } from '../../ink/strokes.js';
import { describe } from '../../runtime/arguments.js';
import { Decoder, withoutEofMark } from '../text/decode.js';
import { ReadError } from '../text/errors.js';
import { Unpacker } from '../text/gzip.js';
import { countValues, jsonDocuments, jsonLinesOf, readJsonLine, wholeLine } from '../text/json.js';
import { check, FILE_LIMITS, ofDrawings, LimitCounter } from '../text/limits.js';
import { localName, XmlFile } from '../text/xml.js';
import { dollarGestures } from './dollar.js';
import { inkmlGestures } from './inkml/gestures.js';
import { jsonGestures } from './json.js';
import { xournalGestures } from './xournal.js';

const newValueCounter = () => new LimitCounter(ofDrawings(FILE_LIMITS.jsonValues));

export function* gesturesOf(text: string): Generator<Gesture, void> {
  const first = jsonLinesOf(text).next().value;
  if (first === undefined) throw new ReadError(1, 'the file is empty');
  if (/^<(!doctype\s+)?html\b/i.test(first.text))
    throw new ReadError(first.line, 'the file is an HTML page, not drawings');
  if (first.text.startsWith('<')) {
    // Comments above the XML are dropped, to match `ChunkParser`, which discards them before it knows the format.
    const start = text.search(/(?<![^\n])[^\S\n]*</);
    const file = new XmlFile('\n'.repeat(first.line - 1) + text.slice(start));
    const root = localName(file.root);
    yield* (root === 'ink' ? inkmlGestures : root === 'xournal' ? xournalGestures : dollarGestures)(file);
  } else if (/^([[{]|\/\*)/.test(first.text)) {
    countValues(text, newValueCounter());
    for (const document of jsonDocuments(text)) yield* jsonGestures(document);
  } else {
    throw new ReadError(first.line, `expected JSON or XML, not ${describe(first.text.slice(0, 40))}`);
  }
}

/** JSON Lines is read a line at a time. Any other format is one document, and is held until it ends. */
export class ChunkParser {
  private readonly unpacker = new Unpacker();
  private readonly decoder = new Decoder();
  private readonly values: LimitCounter | undefined;
  private format: 'lines' | 'document' | undefined;
  /** The text that has not been read yet, and the line on which it starts. */
  private held = '';
  private line = 1;

  /** If the caller `keepsAll` the drawings, the limit is on all lines together, and otherwise on each. */
  constructor({ keepsAll }: { keepsAll: boolean }) {
    this.values = keepsAll ? newValueCounter() : undefined;
  }

  *push(chunk: string | Uint8Array): Generator<Gesture, void> {
    for (const part of this.unpacker.push(chunk)) yield* this.read(part);
  }

  private *read(chunk: string | Uint8Array): Generator<Gesture, void> {
    const text = this.decoder.push(chunk);
    const end = text.lastIndexOf('\n') + 1;
    if (end > 0 && this.format !== 'document') {
      yield* this.readLines(this.held + text.slice(0, end));
      this.held += text.slice(end);
    } else {
      this.held += text;
    }
    check(FILE_LIMITS.length, this.held.length);
    if (this.format !== 'lines') check(FILE_LIMITS.lines, this.decoder.line - 1);
  }

  *end(): Generator<Gesture, void> {
    for (const part of this.unpacker.end()) yield* this.read(part);
    const rest = withoutEofMark(this.held + this.decoder.end());
    yield* this.format === 'lines' ? this.readLines(rest) : gesturesOf('\n'.repeat(this.line - 1) + rest);
  }

  private *readLines(text: string): Generator<Gesture, void> {
    for (const line of jsonLinesOf(text, this.line)) {
      const isJson = this.format === 'lines' || /^[[{]/.test(line.text);
      if (isJson) countValues(line.text, this.values ?? newValueCounter());
      const document = this.format === 'lines' ? readJsonLine(line) : wholeLine(line);
      this.format = document === undefined ? 'document' : 'lines';
      if (document === undefined) return void (this.held = text);
      yield* jsonGestures(document);
    }
    [this.held, this.line] = ['', this.decoder.line];
  }
}
