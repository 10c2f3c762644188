// Drawings for those who do not draw.
import type { Stroke } from 'sumpaths';
import { fitInto } from '../shared/sketch.js';
import { showInPlaceOfInk } from './overlay.js';

const DURATION_MS = 900;
const POINTS_PER_SEGMENT = 6;

/** A template as an unsteady hand might copy it into a box. Each `phase` gives another hand. */
export function imitate(strokes: Stroke[], width: number, height: number, phase: number): Stroke[] {
  const place = fitInto(strokes, width, height, 0.17);
  const size = Math.min(width, height);
  const wobble = (along: number, shift: number) => 0.03 * size * Math.sin((7 * along) / size + shift);
  const subdivided = (stroke: Stroke): Stroke =>
    stroke.flatMap(([x, y], index) => {
      const next = stroke[index + 1];
      if (next === undefined) return [[x, y]];
      const fractions = Array.from({ length: POINTS_PER_SEGMENT }, (_, k) => k / POINTS_PER_SEGMENT);
      return fractions.map((t): Stroke[number] => [x + t * (next[0] - x), y + t * (next[1] - y)]);
    });
  const hundredths = (value: number) => Math.round(100 * value) / 100;
  return strokes.map((stroke) =>
    subdivided(stroke.map(place)).map(([x, y]) => [
      hundredths(x + wobble(y, phase)),
      hundredths(y + wobble(x, 2 * phase)),
    ]),
  );
}

/** Shows the strokes on the pad being drawn, one after another. The pad itself holds all of them from the start. */
export function replay(strokes: Stroke[]): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const lines = showInPlaceOfInk(strokes);
  const duration = DURATION_MS / lines.length;
  const animations = lines.map((line, index) => {
    const length = line.getTotalLength() + 1;
    const frames = {
      strokeDasharray: [`0 ${length}`, `${length} ${length}`],
      visibility: ['hidden', 'visible'],
    };
    return line.animate(frames, { duration, delay: index * duration, fill: 'backwards' });
  });
  // By then, other ink may have taken the lines' place.
  animations.at(-1)?.addEventListener('finish', () => lines[0]?.isConnected && showInPlaceOfInk());
}
