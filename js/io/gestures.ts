import { describe } from '../runtime/arguments.js';
import type { Gesture } from '../ink/strokes.js';
import { dollarGestures } from './dollar-xml.js';
import { inkmlGestures } from './inkml.js';
import { jsonGestures } from './json-gestures.js';
import { readJson } from './json.js';
import { decode, lineAt, ReadError, type FileContents } from './text.js';
import { localName, XmlFile } from './xml.js';

function xmlGestures(file: XmlFile): Gesture[] {
  if (localName(file.root) === 'ink') return inkmlGestures(file);
  const gestures = dollarGestures(file);
  if (gestures.length > 0) return gestures;
  throw file.error(file.root, `<${file.root.name}> is not InkML's <ink>, and holds no <Gesture>`);
}

/**
 * Reads labelled drawings, ready for `Recognizer.addAll`. The format is told from the contents: a saved
 * recogniser, JSON or JSON Lines of `{ label, strokes }`, Quick Draw NDJSON, $1 and $N XML, or InkML.
 *
 * @throws {ReadError} with the line and the cause, if the file is broken.
 */
export function readGestures(contents: FileContents): Gesture[] {
  const text = decode(contents);
  const start = text.search(/\S/);
  if (start === -1) throw new ReadError(1, 'the file is empty');
  if (text[start] === '<') return xmlGestures(new XmlFile(text));
  if (text[start] === '{' || text[start] === '[') return readJson(text).flatMap(jsonGestures);
  throw new ReadError(
    lineAt(text, start),
    `expected JSON or XML, not ${describe(text.slice(start, start + 40))}`,
  );
}
