// The notation in which the starter templates are written.
//
// A point is two digits, x and then y, on a grid with y growing downward; `a` to `z` continue from 10.
// Between two points, a space is a smooth curve and `-` a straight line. A `.` after a point makes it a
// corner between two curves. `|` starts the next stroke, and `,` the next way of drawing the same thing.
import type { Gesture, Stroke } from '../ink/strokes.js';

type Pair = Stroke[number];

const UNIT = 10;
const POINTS_PER_CURVE = 6;

function readPoint(text: string): Pair {
  return [UNIT * parseInt(text.charAt(0), 36), UNIT * parseInt(text.charAt(1), 36)];
}

/** A Catmull-Rom spline through the points. It is closed smoothly if the last point equals the first. */
function curveThrough(points: Pair[]): Pair[] {
  const last = points.length - 1;
  if (last < 2) return points;
  const isLoop = String(points[0]) === String(points[last]);
  const at = (index: number) =>
    points[isLoop ? (index + last) % last : Math.max(0, Math.min(last, index))] as Pair;
  return Array.from({ length: last * POINTS_PER_CURVE + 1 }, (_, step) => {
    const [index, t] = [Math.floor(step / POINTS_PER_CURVE), (step % POINTS_PER_CURVE) / POINTS_PER_CURVE];
    const along = (axis: 0 | 1) => {
      const [a, b, c, d] = [at(index - 1)[axis], at(index)[axis], at(index + 1)[axis], at(index + 2)[axis]];
      const value = b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
      return Math.round(10 * value) / 10;
    };
    return [along(0), along(1)];
  });
}

function readStroke(text: string): Stroke {
  const runs = text
    .trim()
    .replace(/(\w\w)\./g, '$1-$1')
    .split('-');
  return runs.flatMap((run) => curveThrough(run.split(' ').map(readPoint)));
}

export function readPaths(paths: Record<string, string>): Gesture[] {
  return Object.entries(paths).flatMap(([label, ways]) =>
    ways.split(',').map((way) => ({ label, strokes: way.split('|').map(readStroke) })),
  );
}
