// Model-authored writing with signs, and the marks that people make around it. Small letters are 30 high, on y = 0.
import type { Stroke } from 'sumpaths';
import { printed } from '../../../www/write/sample-ink.js';
import { arc, mapPoints, rectangle, resampled, type Point } from './geometry.js';

const GAP = 11;
const SPACE = 42;
const LINE_HEIGHT = 108;

// prettier-ignore
const SIGNS: Partial<Record<string, Stroke[]>> = {
  '.': [[[0, -1], [1, 0]]],
  ',': [[[6, -3], [5, 6], [0, 15]]],
  ':': [[[0, -30], [1, -29]], [[0, -4], [1, -3]]],
  '-': [[[0, -26], [24, -26]]],
  '+': [[[0, -26], [30, -26]], [[15, -42], [15, -10]]],
  '/': [[[32, -66], [0, 12]]],
  '@': [[...arc([26, -20], 10, -30, -320), [37, -30], [38, -12], [46, -12], ...arc([27, -20], 26, 0, -300)]],
};

export const moved = (strokes: Stroke[], across: number, down: number): Stroke[] =>
  mapPoints(strokes, ([x, y]) => [x + across, y + down]);

export function boundsOf(strokes: Stroke[]): { left: number; top: number; right: number; bottom: number } {
  const [xs, ys] = [strokes.flat().map(([x]) => x), strokes.flat().map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function written(text: string): Stroke[] {
  let [left, baseline] = [0, 0];
  return [...text].flatMap((character) => {
    if (character === '\n') [left, baseline] = [0, baseline + LINE_HEIGHT];
    if (character === ' ') left += SPACE;
    if (character.trim() === '') return [];
    const strokes = moved(SIGNS[character] ?? printed(character), left, baseline);
    left = boundsOf(strokes).right + GAP;
    return strokes;
  });
}

export function underline(strokes: Stroke[]): Stroke {
  const { left, right, bottom } = boundsOf(strokes);
  // prettier-ignore
  return resampled([[left - 5, bottom + 12], [right + 8, bottom + 9]], 10);
}

export function boxAround(strokes: Stroke[]): Stroke {
  const { left, top, right, bottom } = boundsOf(strokes);
  return resampled(rectangle(right - left + 36, bottom - top + 36), 10).map(([x, y]) => [
    x + left - 18,
    y + top - 18,
  ]);
}

/** To and fro over the ink, working downward. */
export function scribbleOver(strokes: Stroke[]): Stroke {
  const { left, top, right, bottom } = boundsOf(strokes);
  const turn = (_: unknown, index: number): Point => [
    index % 2 ? right + 4 : left - 4,
    top + ((bottom - top) * index) / 9,
  ];
  return resampled(Array.from({ length: 10 }, turn), 15);
}
