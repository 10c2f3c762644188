// Test scenes, each a typical set of templates with a generator of drawings for it. All of this ink is model-authored.
import type { Gesture, RecognizerOptions, Stroke } from 'sumpaths';
import { arrows, digits, shapes } from 'sumpaths/templates';
import type { Random } from '../random.js';
import { arc, ellipse, mapPoints, moves, pointAt, rectangle, rotated, type Point } from './geometry.js';
import { between, freehand, fromAnywhere, pick, slippedTap } from './hand.js';

export interface Scene {
  templates: Gesture[];
  options?: RecognizerOptions;
  /** Generates a drawing and its right label, which is null if the drawing must be rejected. */
  draw: (random: Random) => [strokes: Stroke[], label: string | null];
}

const named = (drawings: Record<string, Stroke[]>): Gesture[] =>
  Object.entries(drawings).map(([label, strokes]) => ({ label, strokes }));

const line = (x0: number, y0: number, x1: number, y1: number): Stroke => [
  [x0, y0],
  [x1, y1],
];

const HEADINGS = ['right', 'down', 'left', 'up'];
const swipes = HEADINGS.map((label, quarter) => ({ label, strokes: [moves([90 * quarter, 100])] }));
/** The headings of the two legs, for six of the eight right-angled corners. */
const CORNERS: [number, number][] = [
  [0, 90],
  [0, 270],
  [90, 0],
  [180, 90],
  [270, 180],
  [270, 0],
];
const cornerName = (angles: number[]): string => angles.map((angle) => HEADINGS[angle / 90]).join(', ');
const mouseGestures = [
  ...swipes,
  ...CORNERS.map(([first, second]) => ({
    label: cornerName([first, second]),
    strokes: [moves([first, 100], [second, 100])],
  })),
];

const WALKS = [...CORNERS, [0, 90, 180], [0, 90, 0], [90, 0, 270], [90, 180, 90], [270, 0, 90], [180, 90, 0]];
const walked = (angles: number[], longLeg = 0, ratio = 1): Stroke[] => [
  moves(...angles.map((angle, leg): [number, number] => [angle, leg === longLeg ? 70 * ratio : 70])),
];

const dotted = named({
  i: [line(0, 40, 0, 100), [[0, 5]]],
  '!': [line(0, 0, 0, 65), [[0, 95]]],
  '÷': [line(0, 45, 90, 45), [[45, 10]], [[45, 80]]],
  ':': [[[0, 0]], [[0, 80]]],
  l: [line(0, 0, 0, 100)],
  '-': [line(0, 0, 100, 0)],
});
const severalStrokes = named({
  '+': [line(0, 50, 100, 50), line(50, 0, 50, 100)],
  x: [line(0, 0, 80, 100), line(80, 0, 0, 100)],
  T: [line(0, 0, 90, 0), line(45, 0, 45, 100)],
  A: [line(40, 0, 0, 100), line(40, 0, 80, 100), line(16, 60, 64, 60)],
  '≡': [line(0, 0, 100, 0), line(0, 35, 100, 35), line(0, 70, 100, 70)],
});
/** Characters that differ mainly in size or height on a writing line, where capitals span y = 0 to 80. */
const onALine = named({
  O: [arc([0, 40], 40, 270, -360)],
  o: [arc([0, 60], 20, 270, -360)],
  '°': [arc([0, 10], 10, 270, -360)],
  V: [
    [
      [-30, 0],
      [0, 80],
      [30, 0],
    ],
  ],
  v: [
    [
      [-16, 40],
      [0, 80],
      [16, 40],
    ],
  ],
  ',': [line(3, 74, -3, 94)],
  "'": [line(3, 0, -3, 20)],
  '-': [line(-20, 50, 20, 50)],
  _: [line(-25, 85, 25, 85)],
});

const scratch = (passes: number, width: number, height: number): Stroke =>
  Array.from({ length: passes + 1 }, (_, pass): Point => [pass % 2 ? width : 0, (pass * height) / passes]);

function arrow(length: number, head: number, inOneStroke: boolean): Stroke[] {
  const barbs: Stroke = [
    [length - head, -0.7 * head],
    [length, 0],
    [length - head, 0.7 * head],
  ];
  return inOneStroke ? [[...line(0, 0, length, 0), ...barbs]] : [line(0, 0, length, 0), barbs];
}

/** A scene whose exact strokes are then drawn freehand, with a tilt of up to 3°. */
const byHand = (templates: Gesture[], exact: Scene['draw'], options?: RecognizerOptions): Scene => ({
  templates,
  options,
  draw(random) {
    const [strokes, label] = exact(random);
    return [freehand(rotated(strokes, between(random, -3, 3)), random), label];
  },
});

const shape = (label: string, exact: (random: Random) => Stroke): Scene =>
  byHand(shapes, (random) => [[exact(random)], label]);

export const SCENES: Record<string, Scene> = {
  'swipes up to 30° off their axis': byHand(swipes, (random) => {
    const { label, strokes } = pick(random, swipes);
    return [rotated(strokes, between(random, -27, 27)), label];
  }),
  'corners with legs of 3:1 to 6:1': byHand(mouseGestures, (random) => {
    const [[first, second], ratio] = [
      pick(random, CORNERS),
      between(random, 3, 6) ** pick(random, [-0.5, 0.5]),
    ];
    return [[moves([first, 130 * ratio], [second, 130 / ratio])], cornerName([first, second])];
  }),
  'two or three legs, one of them 2.5 to 5 times as long': byHand(
    named(Object.fromEntries(WALKS.map((walk) => [cornerName(walk), walked(walk)]))),
    (random) => {
      const walk = pick(random, WALKS);
      return [walked(walk, Math.floor(random() * walk.length), between(random, 2.5, 5)), cornerName(walk)];
    },
  ),
  'loops and scratches are no swipes': byHand(mouseGestures, (random) => {
    const loop = fromAnywhere(ellipse(between(random, 90, 150), 120), random);
    return [[pick(random, [loop, scratch(pick(random, [5, 6, 7, 9]), 120, between(random, 50, 130))])], null];
  }),
  'a slipped tap is no digit': {
    templates: digits,
    options: { dotSize: 4 },
    draw: (random) => [[slippedTap([9, 9], random)], null],
  },
  'a slipped tap is a dot': {
    templates: [...swipes, { label: 'dot', strokes: [[[0, 0]]] }],
    options: { dotSize: 4 },
    draw: (random) => [[slippedTap([9, 9], random)], 'dot'],
  },
  'marks whose dots slip': {
    templates: dotted,
    draw(random) {
      const { label, strokes } = pick(random, dotted);
      const slip = (stroke: Stroke) => (stroke.length > 1 ? stroke : slippedTap(pointAt(stroke, 0), random));
      return [freehand(strokes, random).map(slip), label];
    },
  },
  'circles 1.25 to 2 times round': shape('circle', (random) =>
    arc([0, 0], between(random, 40, 100), 360 * random(), pick(random, [-1, 1]) * between(random, 450, 720)),
  ),
  'ellipses up to 5:1, at any angle': byHand(shapes, (random) => [
    rotated([fromAnywhere(ellipse(200, 200 / between(random, 1, 5)), random)], 180 * random()),
    'circle',
  ]),
  'lines at any angle, either way': shape('line', (random) =>
    moves([360 * random(), between(random, 60, 400)]),
  ),
  'lines gone over twice': shape('line', (random) =>
    moves([0, 220], [between(random, 179, 181), between(random, 190, 220)]),
  ),
  'rectangles of 3:1 to 8:1': shape('rectangle', (random) => {
    const [long, short] = [50 * between(random, 3, 8), 50];
    return fromAnywhere(random() < 0.7 ? rectangle(long, short) : rectangle(short, long), random);
  }),
  'triangles up to 5 times as wide as high': shape('triangle', (random) => {
    const apex: Point = [between(random, 40, 200), -240 / between(random, 1, 5)];
    return fromAnywhere([apex, [0, 0], [240, 0], apex], random);
  }),
  'scratching out in 4 to 12 passes': shape('zigzag', (random) =>
    scratch(Math.floor(between(random, 4, 13)), between(random, 80, 180), between(random, 25, 60)),
  ),
  'arrows 6 to 16 heads long': byHand(arrows, (random) => {
    const quarter = Math.floor(4 * random());
    const strokes = arrow(22 * between(random, 6, 16), 22, random() < 0.3);
    return [rotated(strokes, 90 * quarter), `arrow ${HEADINGS[quarter]}`];
  }),
  'a 1 that leans, 20° back to 30° on': byHand(digits, (random) => [
    [moves([90 + between(random, -17, 27), 100])],
    '1',
  ]),
  '`direction: true`, every stroke as taught': byHand(
    severalStrokes,
    (random) => {
      const { label, strokes } = pick(random, severalStrokes);
      return [strokes, label];
    },
    { direction: true },
  ),
  '`direction: true`, one stroke reversed': byHand(
    severalStrokes,
    (random) => {
      const { strokes } = pick(random, severalStrokes);
      const wrong = pick(random, strokes);
      return [strokes.map((stroke) => (stroke === wrong ? stroke.toReversed() : stroke)), null];
    },
    { direction: true },
  ),
  '`size` and `height` on a line of writing': byHand(
    onALine,
    (random) => {
      const [{ label, strokes }, scale] = [pick(random, onALine), between(random, 0.9, 1.1)];
      return [mapPoints(strokes, ([x, y]) => [scale * x, 80 + scale * (y - 80)]), label];
    },
    { size: true, height: true },
  ),
};
