// The shapes in which drawings arrive. Nothing here needs wasm, so the file readers share it.
import { describe, isArray, isObject, wrongType } from '../runtime/arguments.js';
import { applyErasers } from './eraser.js';
import { hasInk, isElement, placed } from './excalidraw.js';
import { isEraser, isHighlighter, radiusOf } from './signature-pad.js';

/** y grows downward. Anything after x and y, such as a time, is ignored. */
export type Point =
  readonly [x: number, y: number, ...rest: unknown[]] | { readonly x: number; readonly y: number };

/** A point of $1, $N, $P or $Q. A change of `ID` starts a new stroke. */
export interface DollarPoint {
  readonly X: number;
  readonly Y: number;
  readonly ID?: number;
}

/** One of Excalidraw's elements. Only those that are drawn freehand, and lines, are ink. */
export interface ExcalidrawElement {
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** One stroke, several strokes, what signature_pad's `toData()` returns, or Excalidraw's elements. */
export type Strokes =
  | readonly (Point | DollarPoint | readonly number[])[]
  | readonly (readonly (Point | DollarPoint | readonly number[])[])[]
  | readonly { readonly points: readonly Point[] }[]
  | readonly ExcalidrawElement[];

/** Just one stroke, in any of those forms. */
export type StrokeInput =
  | readonly (Point | DollarPoint | readonly number[])[]
  | { readonly points: readonly Point[] }
  | ExcalidrawElement;

export type Stroke = [x: number, y: number][];

/** A labelled drawing. */
export interface Gesture {
  label: string;
  strokes: Stroke[];
}

const pointsOf = (stroke: unknown): unknown => (isObject(stroke) ? stroke.points : stroke);

/** An array of numbers is a point. Any other array is a stroke. */
function isStroke(value: unknown): boolean {
  const points = pointsOf(value);
  return isArray(points) && (points.length === 0 || (typeof points[0] === 'object' && points[0] !== null));
}

function splitById(points: readonly unknown[]): (readonly unknown[])[] {
  const idOf = (point: unknown) => (isObject(point) ? point.ID : undefined);
  if (idOf(points[0]) === undefined) return [points];
  const strokes = [];
  for (let start = 0, end = 1; start < points.length; end++) {
    if (end < points.length && idOf(points[end]) === idOf(points[start])) continue;
    strokes.push(points.slice(start, end));
    start = end;
  }
  return strokes;
}

/** The points of one of a drawing's strokes. What is not ink has none, so that the others keep their indices. */
function inkOf(stroke: unknown, index: number): readonly unknown[] {
  if (isElement(stroke) ? !hasInk(stroke) : isHighlighter(stroke)) return [];
  const points = pointsOf(stroke);
  if (!isArray(points)) throw wrongType(`stroke ${index}`, 'an array of points', stroke);
  return isElement(stroke) ? placed(stroke, copyPoints(points, index)) : points;
}

/** A drawing as a list of strokes, whose points are still to be checked. */
export function listStrokes(drawing: unknown): (readonly unknown[])[] {
  if (!isArray(drawing))
    throw wrongType('strokes', 'an array of points, or an array of such arrays', drawing);
  if (!isStroke(drawing[0]) && !isElement(drawing[0])) return splitById(drawing);
  const strokes = [];
  for (const stroke of drawing) strokes.push(inkOf(stroke, strokes.length));
  if (!drawing.some(isEraser)) return strokes;
  return applyErasers(
    strokes.map(copyPoints).map((points, index) => {
      const group = drawing[index];
      return {
        points,
        eraser: isObject(group) && isEraser(group) ? radiusOf(group, points.length === 1) : undefined,
      };
    }),
  );
}

interface AnyPoint {
  0?: unknown;
  1?: unknown;
  x?: unknown;
  y?: unknown;
  X?: unknown;
  Y?: unknown;
}

/** Writes the x and y of each of a stroke's points into `flat`, from `start`. */
export function writePoints(
  points: readonly unknown[],
  stroke: number,
  flat: Float64Array,
  start: number,
): void {
  for (let index = 0; index < points.length; index++) {
    const given = points[index];
    if (typeof given !== 'object' || given === null) {
      throw wrongType(`stroke ${stroke}, point ${index}`, '[x, y] or { x, y }', given);
    }
    const point: AnyPoint = given;
    const isPair = isArray(given) || ArrayBuffer.isView(given);
    const x = isPair ? point[0] : (point.x ?? point.X);
    const y = isPair ? point[1] : (point.y ?? point.Y);
    if (typeof x !== 'number' || typeof y !== 'number' || !Number.isFinite(x) || !Number.isFinite(y)) {
      const found = `${describe(x)} and ${describe(y)}`;
      const message = `stroke ${stroke}, point ${index}: x and y must be finite numbers, not ${found}`;
      throw typeof x === 'number' && typeof y === 'number' ? new RangeError(message) : new TypeError(message);
    }
    flat[start + 2 * index] = x;
    flat[start + 2 * index + 1] = y;
  }
}

/** From x, y, x, y, … */
export function toPairs(flat: Float64Array): Stroke {
  return Array.from({ length: flat.length / 2 }, (_, index) => [
    flat[2 * index] ?? 0,
    flat[2 * index + 1] ?? 0,
  ]);
}

function copyPoints(points: readonly unknown[], stroke: number): Stroke {
  const flat = new Float64Array(2 * points.length);
  writePoints(points, stroke, flat, 0);
  return toPairs(flat);
}

/** A checked copy of a drawing, without its empty strokes. */
export function copyStrokes(drawing: unknown): Stroke[] {
  return listStrokes(drawing)
    .map(copyPoints)
    .filter((stroke) => stroke.length > 0);
}
