// From a picture or a drawing to the outline of what it encloses, and from an outline to the small bitmap that is traced.
import { contourPoints, type Stroke } from 'sumpaths';
import { html } from '../shared/dom.js';
import { fitInto } from '../shared/sketch.js';

/** The side of the traced bitmap: enough for an outline of about 130 steps, which the slider can follow. */
export const SIDE = 40;
/** The side of the grid on which an outline is found. Gaps in it of up to two cells are closed. */
const GRID = 120;
const LARGEST_PICTURE = 2048;
/** Less ink than this share, outside the outline, is only specks. */
const SPECKS = 0.05;

export interface Silhouette {
  outline: Stroke;
  /** Whether there is more, apart from the largest part. */
  hasOtherParts: boolean;
}

const canvasOf = (width: number, height = width) =>
  html('canvas', { width, height }).getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;

function pathOf(points: Stroke): Path2D {
  const path = new Path2D();
  for (const point of points) path.lineTo(...point);
  return path;
}

/** An outline, filled in and fitted to the bitmap. */
export function bitmapOf(outline: Stroke): ImageData {
  const [context, path] = [canvasOf(SIDE), pathOf(outline.map(fitInto([outline], SIDE, SIDE, 0.03)))];
  path.closePath();
  context.fill(path);
  context.stroke(path);
  return context.getImageData(0, 0, SIDE, SIDE);
}

/** The outer outline of the largest part of the `marked` pixels, cropped to them. */
function silhouetteOf(width: number, marked: number[]): Silhouette | undefined {
  if (marked.length === 0) return undefined;
  const pointOf = (pixel: number): Stroke[number] => [pixel % width, Math.floor(pixel / width)];
  const [[, top], [, bottom]] = [pointOf(marked[0] ?? 0), pointOf(marked.at(-1) ?? 0)];
  const left = marked.reduce((least, pixel) => Math.min(least, pixel % width), width);
  const right = marked.reduce((most, pixel) => Math.max(most, pixel % width), 0);
  // A cell is marked if any of its pixels is, so that thin lines survive.
  const cell = Math.max(1, Math.max(right - left, bottom - top) / (GRID - 4));
  const data = new Uint8Array(GRID * GRID);
  for (const pixel of marked) {
    const corner =
      Math.floor((pointOf(pixel)[1] - top) / cell) * GRID + Math.floor(((pixel % width) - left) / cell);
    for (const row of [0, 1, 2]) data.fill(1, corner + row * GRID, corner + row * GRID + 3);
  }
  const outline = contourPoints({ width: GRID, height: GRID, data });
  const [context, path] = [canvasOf(GRID), pathOf(outline.map(([x, y]) => [x + 0.5, y + 0.5]))];
  context.fill(path);
  context.stroke(path);
  const covered = context.getImageData(0, 0, GRID, GRID).data;
  const count = (cells: Uint8Array) => cells.reduce((sum, value) => sum + value, 0);
  const outside = data.filter((_, index) => covered[4 * index + 3] === 0);
  return { outline, hasOtherParts: count(outside) > SPECKS * count(data) };
}

/** The pixels that stand out from the background, whose colour is the median of the border's. */
function foregroundOf(context: CanvasRenderingContext2D): number[] {
  const { width, height } = context.canvas;
  const { data } = context.getImageData(0, 0, width, height);
  const border = [
    ...Array.from({ length: width }, (_, x) => [x, x + (height - 1) * width]),
    ...Array.from({ length: height }, (_, y) => [y * width, y * width + width - 1]),
  ].flat();
  const background = [0, 1, 2, 3].map(
    (channel) =>
      Uint8Array.from(border, (pixel) => data[4 * pixel + channel] ?? 0).sort()[border.length >> 1] ?? 0,
  );
  const contrasts = new Uint8Array(width * height);
  for (let at = 0; at < data.length; at++)
    contrasts[at >> 2] = Math.max(
      contrasts[at >> 2] ?? 0,
      Math.abs((data[at] ?? 0) - (background[at & 3] ?? 0)),
    );
  const threshold = contrasts.reduce((most, contrast) => Math.max(most, contrast)) / 3;
  const marked: number[] = [];
  contrasts.forEach((contrast, pixel) => contrast > threshold && marked.push(pixel));
  return marked;
}

export async function fromPicture(file: File): Promise<Silhouette> {
  // Unlike createImageBitmap, an image element takes SVG. It runs no script in it.
  const picture = html('img', { src: URL.createObjectURL(file) });
  try {
    await picture.decode();
  } catch (cause) {
    throw new Error(`${file.name} is not an image that this browser can open. Try a PNG, JPEG or SVG.`, {
      cause,
    });
  } finally {
    URL.revokeObjectURL(picture.src);
  }
  const [width, height] = [picture.naturalWidth || GRID, picture.naturalHeight || GRID];
  const longer = Math.max(width, height);
  const scale = Math.min(LARGEST_PICTURE, Math.max(4 * GRID, longer)) / longer;
  const context = canvasOf(Math.ceil(scale * width), Math.ceil(scale * height));
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  const silhouette = silhouetteOf(context.canvas.width, foregroundOf(context));
  if (silhouette) return silhouette;
  throw new Error(`${file.name} is all one colour. Open a picture of a shape on a plain background.`);
}

/** Lines that join the ends of strokes in pairs, the nearest first, whatever their order and direction. */
function closingLines(strokes: Stroke[]): Stroke[] {
  const ends = strokes.flatMap((points, stroke) =>
    [...points.slice(0, 1), ...points.slice(-1)].map((point) => ({ point, stroke, isJoined: false })),
  );
  const pairs = ends.flatMap((a, index) =>
    ends.slice(index + 1).map((b) => {
      const gap = Math.hypot(a.point[0] - b.point[0], a.point[1] - b.point[1]);
      // Joining the two ends of a short side to each other would leave its corners open.
      return { a, b, cost: a.stroke === b.stroke ? 2 * gap : gap };
    }),
  );
  const lines: Stroke[] = [];
  for (const { a, b } of pairs.sort((first, second) => first.cost - second.cost)) {
    if (a.isJoined || b.isJoined) continue;
    a.isJoined = b.isJoined = true;
    lines.push([a.point, b.point]);
  }
  return lines;
}

export function fromDrawing(strokes: Stroke[]): Silhouette | undefined {
  if (strokes.every((stroke) => stroke.length < 2)) return undefined;
  const side = 2 * GRID;
  const [context, place] = [canvasOf(side), fitInto(strokes, side, side, 0.02)];
  for (const line of [...strokes, ...closingLines(strokes)]) context.stroke(pathOf(line.map(place)));
  return silhouetteOf(side, foregroundOf(context));
}
