import type { Stroke } from '../ink/strokes.js';

type Point = Stroke[number];

/** How far smoothing may take the ink from a point, in pixels. */
const MOST_DEVIATION = 0.5;

/** A quadratic curve around `point`. The sharper the turn, the shorter the curve, so corners stay corners. */
function bend(before: Point, [x, y]: Point, after: Point): string {
  const toward = ([toX, toY]: Point) => {
    const length = Math.hypot(toX - x, toY - y) || 1;
    return { dx: (toX - x) / length, dy: (toY - y) / length, length };
  };
  const [back, on] = [toward(before), toward(after)];
  const reach = (4 * MOST_DEVIATION) / Math.hypot(back.dx + on.dx, back.dy + on.dy);
  const end = ({ dx, dy, length }: typeof back) => {
    const along = Math.min(reach, length / 2);
    return `${(x + along * dx).toFixed(2)} ${(y + along * dy).toFixed(2)}`;
  };
  return `L${end(back)}Q${x} ${y} ${end(on)}`;
}

/** A stroke as SVG path data, with its gentle turns smoothed. */
export function inkPath(stroke: Stroke): string {
  const pieces = stroke.map((point, index) => {
    const [before, after] = [stroke[index - 1], stroke[index + 1]];
    // A line of no length, with round caps, is how a dot shows.
    if (before === undefined) return `M${point.join(' ')}l0 0`;
    return after ? bend(before, point, after) : `L${point.join(' ')}`;
  });
  return pieces.join('');
}
