import type { Stroke } from '../ink/strokes.js';

/** An SVG path that curves through the middle of each segment, with the points themselves as controls. */
export function inkPath(stroke: Stroke): string {
  const pieces = stroke.map(([x, y], index) => {
    const next = stroke[index + 1];
    // A line of no length, with round caps, is how a dot shows.
    if (index === 0) return `M${x} ${y}l0 0`;
    return next ? `Q${x} ${y} ${(x + next[0]) / 2} ${(y + next[1]) / 2}` : `L${x} ${y}`;
  });
  return pieces.join('');
}
