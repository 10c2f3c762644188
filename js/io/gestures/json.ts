import { copyStrokes, type Gesture } from '../../ink/strokes.js';
import { isElement } from '../../ink/excalidraw.js';
import { isArray, isObject, readArray, readString, wrongType, type Fields } from '../../runtime/arguments.js';
import { listed, onLine } from '../text/errors.js';
import type { JsonDocument } from '../text/json.js';

/** Quick Draw keeps a stroke as its x values, its y values and perhaps its times. */
function zipStroke(stroke: unknown, index: number): unknown[] {
  const [xs, ys] = readArray(stroke, `stroke ${index}`);
  if (!isArray(xs) || !isArray(ys) || xs.length !== ys.length) {
    throw new TypeError(`stroke ${index} must be an array of x values and an equally long one of y values`);
  }
  return xs.map((x, point) => [x, ys[point]]);
}

function readGesture(record: unknown): Gesture {
  if (!isObject(record)) throw wrongType('a gesture', '{ label, strokes }', record);
  if (!('strokes' in record || 'drawing' in record)) {
    const keys = listed(Object.keys(record)) || 'nothing';
    throw new TypeError(
      `the JSON is not { label, strokes }, Quick Draw, Excalidraw or a saved recogniser. It has: ${keys}`,
    );
  }
  const isQuickDraw = !('strokes' in record);
  const label = isQuickDraw ? record.word : record.label;
  const strokes = isQuickDraw ? readArray(record.drawing, 'drawing').map(zipStroke) : record.strokes;
  const gesture = {
    // Digits are often saved as numbers.
    label: typeof label === 'number' ? String(label) : readString(label, isQuickDraw ? 'word' : 'label'),
    strokes: copyStrokes(strokes),
  };
  if (gesture.strokes.length === 0) throw new RangeError('the gesture has no points');
  return gesture;
}

/** `sumpaths/io` has no wasm to open a recogniser with. It needs only the templates, of a version that it knows. */
function templatesOf({ format, version, templates }: Fields): readonly unknown[] {
  if (format !== 'sumpaths-recognizer') throw wrongType('format', '"sumpaths-recognizer"', format);
  if (typeof version === 'number' && version > 1)
    throw new RangeError(`it has format version ${version}, newer than the 1 read here. Update sumpaths`);
  if (version !== 1) throw wrongType('version', '1', version);
  return readArray(templates, 'templates');
}

/** The elements of an Excalidraw file or clipboard, or those alone. */
function elementsOf(value: unknown): unknown {
  if (
    isObject(value) &&
    typeof value.type === 'string' &&
    value.type.startsWith('excalidraw') &&
    'elements' in value
  )
    return value.elements;
  return isArray(value) && isElement(value[0]) && !('strokes' in value[0]) ? value : undefined;
}

function readScene(elements: unknown): Gesture {
  const strokes = copyStrokes(readArray(elements, 'elements'));
  if (strokes.length === 0)
    throw new RangeError('the Excalidraw scene has nothing drawn freehand, and no line');
  return { label: '', strokes };
}

/** A saved recogniser, an array of gestures, one gesture, or an Excalidraw scene. */
export function* jsonGestures(document: JsonDocument): Generator<Gesture, void> {
  const at = <T>(path: (string | number)[], work: () => T) => onLine(() => document.lineOf(path), work);
  function* each(records: readonly unknown[], path: string[]) {
    for (const [index, record] of records.entries()) yield at([...path, index], () => readGesture(record));
  }

  const { value } = document;
  const elements = elementsOf(value);
  if (elements !== undefined) yield at([], () => readScene(elements));
  else if (isArray(value)) yield* each(value, []);
  else if (isObject(value) && 'templates' in value)
    yield* each(
      at([], () => templatesOf(value)),
      ['templates'],
    );
  else yield at([], () => readGesture(value));
}
