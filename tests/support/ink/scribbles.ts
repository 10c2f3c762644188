import type { Stroke } from 'sumpaths';
import type { Random } from '../random.js';

const between = (low: number, high: number, random: Random): number =>
  low + Math.floor(random() * (high - low + 1));

function walk(steps: number, turn: () => number, heading: number): Stroke {
  let [x, y] = [0, 0];
  return Array.from({ length: steps }, () => {
    heading += turn();
    return [(x += Math.cos(heading)), (y += Math.sin(heading))];
  });
}

/** Generators of three kinds of random scribble, which a recogniser should reject. */
export const SCRIBBLES: Record<string, (random: Random) => Stroke> = {
  /** Straight lines between 8 to 30 random points. */
  jagged: (random) => Array.from({ length: between(8, 30, random) }, () => [random(), random()]),
  /** 30 to 80 steps, each turning by up to 1.2 radians. */
  wandering: (random) => walk(between(30, 80, random), () => 2.4 * (random() - 0.5), 7 * random()),
  /** 80 to 200 steps whose curvature drifts, which makes loops. */
  looping: (random) => {
    let curvature = 0;
    return walk(
      between(80, 200, random),
      () => (curvature = 0.9 * curvature + 0.5 * (random() - 0.5)),
      7 * random(),
    );
  },
};
