// Drawings for those who do not draw.
import type { Stroke } from 'sumpaths';
import type { GesturePad } from 'sumpaths/pad';
import { fitInto } from '../shared/sketch.js';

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

/** Inks strokes onto the pad over time. */
export class Player {
  private frame = 0;

  constructor(private readonly pad: GesturePad) {}

  play(strokes: Stroke[], onDone: () => void): void {
    this.stop();
    const total = strokes.reduce((sum, stroke) => sum + stroke.length, 0);
    const start = matchMedia('(prefers-reduced-motion: reduce)').matches ? -Infinity : performance.now();
    const step = () => {
      const progress = (performance.now() - start) / DURATION_MS;
      let remaining = Math.ceil(progress * total);
      this.pad.strokes = strokes.map((stroke) => {
        const shown = stroke.slice(0, remaining);
        remaining -= shown.length;
        return shown;
      });
      if (progress >= 1) onDone();
      else this.frame = requestAnimationFrame(step);
    };
    step();
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
  }
}
