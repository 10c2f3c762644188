// Exact geometry, because `snap` lays these very points over a drawing.
import type { Gesture, Stroke } from '../ink/strokes.js';
import { readPaths } from './path.js';

/** Keeps every coordinate of a turned shape positive. */
const OFFSET = 300;

function turned({ label, strokes }: Gesture, degrees: number): Gesture {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const turn = ([x, y]: Stroke[number]): Stroke[number] => [
    OFFSET + (x * cos - y * sin),
    OFFSET + (x * sin + y * cos),
  ];
  return { label, strokes: strokes.map((stroke) => stroke.map(turn)) };
}

const atAngles = (gestures: Gesture[], angles: number[]): Gesture[] =>
  angles.flatMap((angle) => gestures.map((gesture) => turned(gesture, angle)));

/** `steps` sides, `degrees` apart and clockwise, from the top of an ellipse `width` times as wide as it is high. */
function ring(label: string, steps: number, degrees: number, width = 1, radius?: (step: number) => number) {
  const point = (step: number): Stroke[number] => {
    const [angle, length] = [(((step * degrees) % 360) * Math.PI) / 180, 60 * (radius?.(step) ?? 1)];
    return [width * (60 + length * Math.sin(angle)), 60 - length * Math.cos(angle)];
  };
  return { label, strokes: [Array.from({ length: steps + 1 }, (_, step) => point(step))] };
}

function scratch(passes: number): Gesture {
  const corner = (pass: number): Stroke[number] => [120 * (pass % 2), (50 * pass) / passes];
  return { label: 'zigzag', strokes: [Array.from({ length: passes + 1 }, (_, pass) => corner(pass))] };
}

function everydayShapes(): Gesture[] {
  const ellipse = (width: number) => ring('circle', 72, -5, width);
  // A stretch cannot move an apex along its base, so there is a triangle for every place of it.
  const triangles = [...'123456789abcdef'].map((apex) => `${apex}0-09-g9-${apex}0`).join(',');
  // How far a regular star's inner corners lie from its centre.
  const notch = (3 - Math.sqrt(5)) / 2;
  return [
    ...[-5, 5].map((degrees) => ring('circle', 72, degrees)),
    ...[108, 144].map((steps) => ring('circle', steps, -5)),
    ...atAngles([ellipse(2), ellipse(4)], [0, 45, 90, 135]),
    ...readPaths({
      triangle: `50-09-a9-50, 50-a9-09-50, 09-50-a9-09, 09-a9-50-09, 50-09|50-a9|09-a9, 00-09-99-00,
        90-09-99-90, c0-05-o5-c0, 00-a0-59-00, 00-0a-95-00, 90-05-9a-90, ${triangles}`,
      rectangle: `00-08-b8-b0-00, 00-b0-b8-08-00, 00-09-99-90-00, 00-08|00-b0-b8|08-b8, 00-0b-7b-70-00,
        00-08|b0-b8|00-b0|08-b8, 00-04-g4-g0-00, 00-0g-4g-40-00`,
    }),
    ...atAngles(readPaths({ rectangle: '00-06-e6-e0-00' }), [22.5, 45, 67.5, 112.5, 135, 157.5]),
    ...atAngles(readPaths({ rectangle: '00-09-99-90-00' }), [22.5, 67.5]),
    ...readPaths({ diamond: `50-06-5c-a6-50, 50-a6-5c-06-50, 06-50-a6-5c-06` }),
    ...atAngles([ring('star', 5, 144)], [216, 288]),
    ring('star', 5, -144),
    ring('star', 10, -36, 1, (step) => (step % 2 ? notch : 1)),
    ...readPaths({
      heart: `63 41 20 02 16 6b. b6 c2 a0 81 63, 6b 16 02 20 41 63. 81 a0 c2 b6 6b,
        63 41 20 02 16 6b|63 81 a0 c2 b6 6b`,
      check: `05-39-a0, 06-29. 54 90`,
      cross: `00-99|90-09, 90-09|00-99`,
      plus: `50-5a|05-a5, 05-a5|50-5a`,
      line: `00-a0, 00-0a`,
    }),
    ...atAngles(readPaths({ line: '00-a0' }), [-60, -30, 30, 60]),
    ...readPaths({
      zigzag: `06-20-46-60-86-a0-c6, 00-26-40-66-80-a6-c0, 06-30-66-90-c6-f0, 00-90-04-94-08-98`,
    }),
    ...[4, 7, 11].map(scratch),
    ...readPaths({
      spiral: `77 86 98 7a 48 54 93 c7 ac 5d 19 13 60 b0, 67 56 48 6a 98 84 43 17 3c 8d c9 c3 70 20`,
    }),
  ];
}

/** `paths` point right. */
function turnedEightWays(paths: string): Gesture[] {
  const headings = ['right', 'down-right', 'down', 'down-left', 'left', 'up-left', 'up', 'up-right'];
  return headings.flatMap((heading, eighths) =>
    atAngles(readPaths({ [`arrow ${heading}`]: paths }), [45 * eighths]),
  );
}

/** Everyday shapes and marks, in the common ways of drawing each. An ellipse is a `'circle'`. Model-authored. */
export const shapes: Gesture[] = /* @__PURE__ */ everydayShapes();

/** Arrows in eight directions, labelled like `'arrow up'` and `'arrow down-left'`. Model-authored. */
export const arrows: Gesture[] = /* @__PURE__ */ turnedEightWays(
  `03-c3|90-c3-96, 03-c3-90-c3-96, 03-c3-96-c3-90, 03-c3|c3-90|c3-96, 04-a4|60-a4-68, 03-93-90-d3-96-93, 02-e2|c0-e2-c4,
    02-o2|m0-o2-m4, 02-k2-i0-k2-i4, 03-g3|d0-g3-d6, 02-i2|g0-i2-g4`,
);
