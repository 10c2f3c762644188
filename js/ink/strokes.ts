// The shapes in which drawings arrive. Nothing here needs wasm, so the file readers share it.
import { describe, isArray, isObject, readNumber, wrongType, type Fields } from '../runtime/arguments.js';
import { erase } from './eraser.js';

/** y grows downward. Anything after x and y, such as a time, is ignored. */
export type Point =
  readonly [x: number, y: number, ...rest: unknown[]] | { readonly x: number; readonly y: number };

/** A point of $1, $N, $P or $Q. A change of `ID` starts a new stroke. */
export interface DollarPoint {
  readonly X: number;
  readonly Y: number;
  readonly ID?: number;
}

/** One stroke, several strokes, or what signature_pad's `toData()` returns. */
export type Strokes =
  | readonly (Point | DollarPoint | readonly number[])[]
  | readonly (readonly (Point | DollarPoint | readonly number[])[])[]
  | readonly { readonly points: readonly Point[] }[];

/** Just one stroke, in any of those forms. */
export type StrokeInput =
  readonly (Point | DollarPoint | readonly number[])[] | { readonly points: readonly Point[] };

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

const MAX_ERASER_PAIRS = 2 ** 24;

/** signature_pad keeps the moves of its eraser among the strokes. */
const isEraser = (group: unknown): group is Fields =>
  isObject(group) && group.compositeOperation === 'destination-out';

/** Applies each eraser stroke to the ink drawn before it, and gives the ink that remains. */
function applyErasers(groups: readonly unknown[], lists: (readonly unknown[])[]): Stroke[] {
  let [ink, inkPoints, pairs]: [Stroke[], number, number] = [[], 0, 0];
  for (const [index, points] of lists.map(copyPoints).entries()) {
    const group = groups[index];
    if (points.length === 0) continue;
    if (isEraser(group)) {
      pairs += inkPoints * points.length;
      if (pairs > MAX_ERASER_PAIRS) {
        throw new RangeError(
          `too many points of ink × points of the eraser: ${pairs}, where the limit is ${MAX_ERASER_PAIRS}`,
        );
      }
      // signature_pad's widths are radii, between which the line varies with speed. These defaults are the same as its
      // own.
      const { minWidth = 0.5, maxWidth = 2.5, dotSize = 0 } = group;
      const usual = (readNumber(minWidth, 'minWidth') + readNumber(maxWidth, 'maxWidth')) / 2;
      const radius = (points.length === 1 && readNumber(dotSize, 'dotSize')) || usual;
      ink = ink.flatMap((stroke) => erase(stroke, points, radius));
      inkPoints = ink.reduce((sum, stroke) => sum + stroke.length, 0);
    } else {
      ink.push(points);
      inkPoints += points.length;
    }
  }
  return ink;
}

/** A drawing as a list of strokes, whose points are still to be checked. */
export function listStrokes(drawing: unknown): (readonly unknown[])[] {
  if (!isArray(drawing))
    throw wrongType('strokes', 'an array of points, or an array of such arrays', drawing);
  if (!isStroke(drawing[0])) return splitById(drawing);
  const strokes = [];
  for (const stroke of drawing) {
    const points = pointsOf(stroke);
    if (!isArray(points)) throw wrongType(`stroke ${strokes.length}`, 'an array of points', stroke);
    strokes.push(points);
  }
  return drawing.some(isEraser) ? applyErasers(drawing, strokes) : strokes;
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
