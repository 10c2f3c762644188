import { bindings, start } from '../runtime/core.js';
import { listStrokes, writePoints } from './strokes.js';

/** A drawing as the bindings take it: each stroke's number of points, and then their x and y. */
export function packStrokes(
  drawing: unknown,
  checkSize = (strokes: number, points: number) => bindings.checkDrawingSize(strokes, points),
): Float64Array {
  const strokes = listStrokes(drawing);
  const points = strokes.reduce((sum, stroke) => sum + stroke.length, 0);
  start();
  checkSize(strokes.length, points);
  const packed = new Float64Array(strokes.length + 2 * points);
  let end = 0;
  strokes.forEach((stroke, index) => {
    packed[end] = stroke.length;
    writePoints(stroke, index, packed, end + 1);
    end += 1 + 2 * stroke.length;
  });
  return packed;
}
