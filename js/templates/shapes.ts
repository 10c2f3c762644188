import type { Gesture } from '../ink/strokes.js';
import { readPaths } from './path.js';

/** Everyday shapes and marks, in the common ways of drawing each. Model-authored. */
export const shapes: Gesture[] = /* @__PURE__ */ readPaths({
  circle: `70 22 07 2c 7e cc e7 c2 70, 70 c2 e7 cc 7e 2c 07 22 70, b1 60 13 08 3d 8e db e6 a1 41`,
  triangle: `50-09-a9-50, 50-a9-09-50, 09-50-a9-09, 09-a9-50-09, 50-09|50-a9|09-a9, 00-09-99-00`,
  rectangle: `00-08-b8-b0-00, 00-b0-b8-08-00, 00-09-99-90-00, 00-08|00-b0-b8|08-b8, 00-0b-7b-70-00,
      00-08|b0-b8|00-b0|08-b8`,
  diamond: `50-06-5c-a6-50, 50-a6-5c-06-50, 06-50-a6-5c-06`,
  star: `2b-60-ab-04-c4-2b, 04-c4-2b-60-ab-04, 60-2b-c4-04-ab-60, 60-44-04-37-2c-69-ac-97-c4-84-60`,
  heart: `63 41 20 02 16 6b. b6 c2 a0 81 63, 6b 16 02 20 41 63. 81 a0 c2 b6 6b,
      63 41 20 02 16 6b|63 81 a0 c2 b6 6b`,
  check: `05-39-a0, 06-29. 54 90`,
  cross: `00-99|90-09, 90-09|00-99`,
  plus: `50-5a|05-a5, 05-a5|50-5a`,
  line: `00-a0`,
  zigzag: `06-20-46-60-86-a0-c6, 00-26-40-66-80-a6-c0, 06-30-66-90-c6-f0, 00-90-04-94-08-98`,
  spiral: `77 86 98 7a 48 54 93 c7 ac 5d 19 13 60 b0, 67 56 48 6a 98 84 43 17 3c 8d c9 c3 70 20`,
});

/** Arrows in eight directions, labelled like `'arrow up'` and `'arrow down-left'`. Model-authored. */
export const arrows: Gesture[] = /* @__PURE__ */ turnedEightWays(
  `03-c3|90-c3-96, 03-c3-90-c3-96, 03-c3-96-c3-90, 03-c3|c3-90|c3-96, 04-a4|60-a4-68, 03-93-90-d3-96-93, 02-e2|c0-e2-c4`,
);

/** `paths` point right. */
function turnedEightWays(paths: string): Gesture[] {
  const headings = ['right', 'down-right', 'down', 'down-left', 'left', 'up-left', 'up', 'up-right'];
  return headings.flatMap((heading, eighths) => {
    const [cos, sin] = [Math.cos((eighths * Math.PI) / 4), Math.sin((eighths * Math.PI) / 4)];
    // The offset keeps every coordinate positive.
    const place = (value: number) => Math.round(150 + value);
    return readPaths({ [`arrow ${heading}`]: paths }).map(({ label, strokes }) => ({
      label,
      strokes: strokes.map((stroke) =>
        stroke.map(([x, y]) => [place(x * cos - y * sin), place(x * sin + y * cos)]),
      ),
    }));
  });
}
