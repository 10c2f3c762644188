import { isArray, isObject, readArray, readString, wrongType } from '../runtime/arguments.js';
import { copyStrokes, type Gesture } from '../ink/strokes.js';
import { open } from '../recognizer/saved.js';
import type { JsonDocument } from './json.js';
import { onLine } from './text.js';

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
  const isQuickDraw = 'drawing' in record && !('strokes' in record);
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

/** A saved recogniser, an array of gestures, or one gesture. */
export function jsonGestures(document: JsonDocument): Gesture[] {
  const at = <T>(path: (string | number)[], work: () => T) => onLine(() => document.lineOf(path), work);
  const each = (records: readonly unknown[], path: string[]) =>
    records.map((record, index) => at([...path, index], () => readGesture(record)));

  const { value } = document;
  if (isArray(value)) return each(value, []);
  if (isObject(value) && 'templates' in value)
    return each(at([], () => open(value)).templates, ['templates']);
  return [at([], () => readGesture(value))];
}
