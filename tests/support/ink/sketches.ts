// Rough shapes for a whiteboard, each with the exact shape that was meant.
import type { Stroke } from 'sumpaths';
import type { Random } from '../random.js';
import { distance, ellipse, moves, rectangle, rotated, type Point } from './geometry.js';
import { between, freehand, fromAnywhere } from './hand.js';

export interface Sketch {
  strokes: Stroke[];
  intended: Stroke[];
  /** The diagonal of the shape's bounding box before rotation. */
  diagonal: number;
}

type Exact = (width: number, height: number, random: Random) => Stroke[];

const loop =
  (outline: (width: number, height: number, random: Random) => Stroke): Exact =>
  (width, height, random) => [fromAnywhere(outline(width, height, random), random)];

const EXACT = {
  rectangles: loop(rectangle),
  ellipses: loop(ellipse),
  triangles: loop((width, height, random) => {
    const apex: Point = [width * random(), -Math.max(height, width / 4)];
    return [[0, 0], [width, 0], apex, [0, 0]];
  }),
  lines: (width) => [moves([0, width])],
  arrows: (width, _, random) => {
    const head = width / between(random, 4, 12);
    return [
      moves([0, width]),
      [
        [width - head, -head],
        [width, 0],
        [width - head, head],
      ],
    ];
  },
} satisfies Record<string, Exact>;

export const SKETCH_KINDS = Object.keys(EXACT) as (keyof typeof EXACT)[];

/** A random sketch with an aspect ratio from 1:1 to 6:1, at any angle, with a wobble of 1.2% of its diagonal. */
export function sketch(kind: keyof typeof EXACT, random: Random): Sketch {
  const width = between(random, 150, 400);
  const height = width / between(random, 1, 6);
  const diagonal = distance([0, 0], [width, height]);
  const intended = rotated(EXACT[kind](width, height, random), 360 * random());
  return { strokes: freehand(intended, random, 0.012 * diagonal), intended, diagonal };
}
