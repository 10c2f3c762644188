// Ideal strokes, and transformations of them. Lengths are CSS pixels, and angles are degrees clockwise on the page.
import type { Stroke } from 'sumpaths';

export type Point = Stroke[number];

const DEGREE = Math.PI / 180;

export const distance = ([x0, y0]: Point, [x1, y1]: Point): number => Math.hypot(x1 - x0, y1 - y0);

export const bearing = ([x0, y0]: Point, [x1, y1]: Point): number => Math.atan2(y1 - y0, x1 - x0) / DEGREE;

export const towards = ([x, y]: Point, angle: number, length: number): Point => [
  x + length * Math.cos(angle * DEGREE),
  y + length * Math.sin(angle * DEGREE),
];

export const pointAt = (stroke: Stroke, index: number): Point => stroke.at(index) ?? [0, 0];

export const segmentsOf = (stroke: Stroke): [Point, Point][] =>
  stroke.slice(1).map((point, index) => [pointAt(stroke, index), point]);

export const lengthOf = (stroke: Stroke): number =>
  segmentsOf(stroke).reduce((sum, ends) => sum + distance(...ends), 0);

export const mapPoints = (strokes: Stroke[], change: (point: Point, index: number) => Point): Stroke[] =>
  strokes.map((stroke) => stroke.map(change));

export const rotated = (strokes: Stroke[], angle: number): Stroke[] =>
  mapPoints(strokes, (point) => towards([0, 0], bearing([0, 0], point) + angle, distance([0, 0], point)));

/** The strokes moved to the origin and scaled so that the longer side of their bounding box is `size`. */
export function resized(strokes: Stroke[], size: number): Stroke[] {
  const [xs, ys] = [strokes.flat().map(([x]) => x), strokes.flat().map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const factor = size / Math.max(Math.max(...xs) - left, Math.max(...ys) - top, 1e-9);
  return mapPoints(strokes, ([x, y]) => [factor * (x - left), factor * (y - top)]);
}

/** The same line in equal steps of about `spacing`. */
export function resampled(stroke: Stroke, spacing: number): Stroke {
  const total = lengthOf(stroke);
  const count = Math.ceil(total / spacing);
  const points = stroke.slice(0, 1);
  let travelled = 0;
  for (const [from, to] of segmentsOf(stroke)) {
    const end = travelled + distance(from, to);
    while (points.length < count && (points.length * total) / count <= end)
      points.push(towards(from, bearing(from, to), (points.length * total) / count - travelled));
    travelled = end;
  }
  return count === 0 ? points : [...points, pointAt(stroke, -1)];
}

/** Straight moves from the origin, each an angle and a length. */
export const moves = (...legs: [angle: number, length: number][]): Stroke =>
  legs.reduce<Stroke>((stroke, leg) => [...stroke, towards(pointAt(stroke, -1), ...leg)], [[0, 0]]);

export const rectangle = (width: number, height: number): Stroke =>
  moves([90, height], [0, width], [270, height], [180, width]);

export const arc = (center: Point, radius: number, start: number, sweep: number): Stroke =>
  Array.from({ length: 73 }, (_, step) => towards(center, start + (sweep * step) / 72, radius));

export const ellipse = (width: number, height: number): Stroke =>
  arc([0, 0], 0.5, 0, 360).map(([x, y]) => [x * width, y * height]);

/** The directed Hausdorff distance from `from` to `to`, sampled at the vertices and every 3 pixels. */
function directedHausdorff(from: Stroke[], to: Stroke[]): number {
  const segments = to
    .flatMap(segmentsOf)
    .map(([[x, y], [endX, endY]]) => ({ x, y, dx: endX - x, dy: endY - y }));
  let most = 0;
  for (const [pointX, pointY] of from.flatMap((stroke) => [...stroke, ...resampled(stroke, 3)])) {
    let least = Infinity;
    for (const { x, y, dx, dy } of segments) {
      const along = ((pointX - x) * dx + (pointY - y) * dy) / (dx * dx + dy * dy || 1);
      const share = Math.min(1, Math.max(0, along));
      least = Math.min(least, (x + share * dx - pointX) ** 2 + (y + share * dy - pointY) ** 2);
    }
    most = Math.max(most, least);
  }
  return Math.sqrt(most);
}

export const hausdorff = (a: Stroke[], b: Stroke[]): number =>
  Math.max(directedHausdorff(a, b), directedHausdorff(b, a));

/** The stroke up to `share` of its length. */
export function prefix(stroke: Stroke, share: number): Stroke {
  let left = share * lengthOf(stroke);
  const points = stroke.slice(0, 1);
  for (const [from, to] of segmentsOf(stroke)) {
    if (left < distance(from, to)) return [...points, towards(from, bearing(from, to), left)];
    left -= distance(from, to);
    points.push(to);
  }
  return points;
}
