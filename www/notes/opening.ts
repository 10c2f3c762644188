// Lays the drawings of an ink file out on the sheet.
import { readGestures } from 'sumpaths/io';
import type { Stroke } from 'sumpaths/text';

/** In pixels: the space around a drawing, and the size that its usual stroke is given. */
const MARGIN = 24;
const STROKE_HEIGHT = 24;
/** The reader's limit on the strokes of a page. */
const MOST_STROKES = 16_384;

function range(stroke: Stroke, axis: 0 | 1): [low: number, size: number] {
  const [low, high] = stroke.reduce(
    ([a, b], point) => [Math.min(a, point[axis]), Math.max(b, point[axis])],
    [Infinity, -Infinity],
  );
  return [low, high - low];
}

/** The file's strokes, from `top` down and within `width`. The sheet has `held` strokes already. */
export async function strokesOfFile(file: File, top: number, width: number, held: number): Promise<Stroke[]> {
  const drawings = readGestures(await file.arrayBuffer()).map(({ strokes }) => strokes);
  const count = drawings.reduce((sum, strokes) => sum + strokes.length, 0);
  if (count === 0) throw new Error('It has no ink.');
  if (held + count > MOST_STROKES)
    throw new Error(`It has ${count} strokes, and the sheet has room for ${MOST_STROKES - held}.`);
  return drawings.flatMap((strokes) => {
    const [[left, across], [high, down]] = [range(strokes.flat(), 0), range(strokes.flat(), 1)];
    const heights = strokes.map((stroke) => range(stroke, 1)[1]).sort((a, b) => a - b);
    const usual = Math.max(heights[Math.floor(0.6 * heights.length)] ?? 0, down / 500);
    const scale = Math.min(STROKE_HEIGHT / (usual || 1), (width - 2 * MARGIN) / (across || 1));
    if (!Number.isFinite(scale * (across + down))) throw new Error('Its coordinates are out of range.');
    const start = top + MARGIN;
    top = start + down * scale;
    return strokes.map((stroke): Stroke =>
      stroke.map(([x, y]) => [MARGIN + (x - left) * scale, start + (y - high) * scale]),
    );
  });
}
