// Simulated noise from hands and devices, for ink about 100 pixels across. None of it changes what a person would read.
import type { Stroke } from 'sumpaths';
import type { Random } from '../random.js';
import {
  bearing,
  distance,
  lengthOf,
  mapPoints,
  pointAt,
  resampled,
  resized,
  towards,
  type Point,
} from './geometry.js';

export const between = (random: Random, low: number, high: number): number => low + (high - low) * random();

export const pick = <T>(random: Random, items: readonly T[]): T =>
  items[Math.floor(random() * items.length)] as T;

const inPixels = (strokes: Stroke[]): Stroke[] =>
  mapPoints(strokes, ([x, y]) => [Math.round(x), Math.round(y)]);

/**
 * Makes ideal strokes look hand-drawn: adds up to `wobble` pixels of drift, rounds the corners, and rounds to whole
 * pixels.
 */
export function freehand(strokes: Stroke[], random: Random, wobble = 2): Stroke[] {
  const draw = (stroke: Stroke): Stroke => {
    const size = Math.min(wobble, lengthOf(stroke) / 60);
    const [spacing, wavelength] = [between(random, 2, 8), between(random, 100, 300)];
    const [phaseX, phaseY, pace] = [7 * random(), 7 * random(), (2 * Math.PI * spacing) / wavelength];
    const points = resampled(stroke, Math.min(spacing, lengthOf(stroke) / 6 || 1));
    return points.map((point, index) => {
      const isEnd = index === 0 || index === points.length - 1;
      const near = isEnd ? [point] : points.slice(index - 1, index + 2);
      const mean = (axis: 0 | 1) => near.reduce((sum, each) => sum + each[axis], 0) / near.length;
      return [
        mean(0) + size * Math.sin(phaseX + pace * index),
        mean(1) + size * Math.sin(phaseY + 0.8 * pace * index),
      ];
    });
  };
  return inPixels(strokes.map(draw));
}

/** A closed stroke, restarted at a random point and in a random direction. */
export function fromAnywhere(loop: Stroke, random: Random): Stroke {
  const points = resampled(loop, 1).slice(1);
  const start = Math.floor(random() * points.length);
  const entered = [...points.slice(start), ...points.slice(0, start + 1)];
  return random() < 0.5 ? entered : entered.reverse();
}

export const slippedTap = (at: Point, random: Random): Stroke => [
  at,
  towards(at, 360 * random(), between(random, 1, 2.5)),
];

export type Disturbance = (strokes: Stroke[], random: Random) => Stroke[];

const longest = (strokes: Stroke[]): number =>
  strokes.map(lengthOf).indexOf(Math.max(...strokes.map(lengthOf)));

/** Inserts a rest: `samples` points with a pixel of jitter, at the fraction `place` along the chosen stroke. */
function resting(
  samples: number,
  stroke: (strokes: Stroke[]) => number,
  place: (random: Random) => number,
): Disturbance {
  return (strokes, random) => {
    const points = strokes.at(stroke(strokes)) ?? [];
    const index = Math.round(place(random) * (points.length - 1));
    const [x, y] = pointAt(points, index);
    const jitter = Array.from({ length: samples }, (): Point => [
      x + between(random, -1, 1),
      y + between(random, -1, 1),
    ]);
    return strokes.with(stroke(strokes), points.toSpliced(index + 1, 0, ...jitter));
  };
}

const restingAtEnd = (samples: number): Disturbance =>
  resting(
    samples,
    () => -1,
    () => 1,
  );

function hooked(stroke: Stroke, random: Random): Stroke {
  const start = pointAt(stroke, 0);
  const onward = stroke.find((point) => distance(start, point) > 15);
  if (onward === undefined) return stroke;
  const angle = bearing(start, onward) + pick(random, [-1, 1]) * between(random, 20, 80);
  return [towards(start, angle, between(random, 4, 8)), ...stroke];
}

const backwards = (stroke: Stroke): Stroke => stroke.toReversed();

export const DISTURBANCES: Record<string, Disturbance> = {
  'a rest of 30 samples at the start': resting(
    30,
    () => 0,
    () => 0,
  ),
  'a rest of 30 samples on the way': resting(30, longest, (random) => random()),
  'a rest of 30 samples at the end': restingAtEnd(30),
  'a rest of 120 samples at the end': restingAtEnd(120),
  'a rest at the end of ink 60 px across': (strokes, random) =>
    restingAtEnd(30)(resized(strokes, 60), random),
  'hooks of 4 to 8 px at pen-down': (strokes, random) => strokes.map((stroke) => hooked(stroke, random)),
  'hooks of 4 to 8 px at pen-up': (strokes, random) =>
    strokes.map((stroke) => backwards(hooked(backwards(stroke), random))),
  'a tremor of 2 px': (strokes, random) => {
    const [angle, pace] = [180 * random(), between(random, 0.5, 1.05)];
    return mapPoints(strokes, (point, index) => towards(point, angle, 2 * Math.sin(pace * index)));
  },
  'whole pixels, 30 px across': (strokes) => inPixels(resized(strokes, 30)),
  'a slow mouse, in steps of 1 px': (strokes) => inPixels(strokes.map((stroke) => resampled(stroke, 1))),
  'a fast pen, in steps of 15 px': (strokes) => strokes.map((stroke) => resampled(stroke, 15)),
  'contact lost for 6 px': (strokes, random) => {
    const points = resampled(strokes[longest(strokes)] ?? [], 1);
    const lost = Math.round(between(random, 0.25, 0.7) * points.length);
    return strokes.toSpliced(longest(strokes), 1, points.slice(0, lost), points.slice(lost + 5));
  },
  'a bounce that leaves a dot': (strokes, random) => [
    ...strokes,
    [towards(pointAt(strokes.flat(), -1), 360 * random(), between(random, 1, 3))],
  ],
};
