// Excalidraw's elements, whose points are relative to the element and turn with it.
import { isObject, readNumber, type Fields } from '../runtime/arguments.js';

type Pair = [x: number, y: number];

const WITH_INK: unknown[] = ['freedraw', 'line', 'arrow', 'draw'];

/** A point may have an x and a y too, but it has no points, or no type and angle. */
export const isElement = (value: unknown): value is Fields =>
  isObject(value) &&
  'x' in value &&
  'y' in value &&
  ('points' in value || ('type' in value && 'angle' in value));

/** Excalidraw has no such tool, so people use a broad and translucent pen. Its Obsidian plug-in marks one. */
function isHighlighter({ opacity, strokeWidth, customData }: Fields): boolean {
  const pen = isObject(customData) ? customData.strokeOptions : undefined;
  return (isObject(pen) && pen.highlighter === true) || (Number(opacity) <= 50 && Number(strokeWidth) >= 4);
}

export const hasInk = (element: Fields): boolean =>
  WITH_INK.includes(element.type ?? 'line') && element.isDeleted !== true && !isHighlighter(element);

/** An element's points on the page. It is turned clockwise about the middle of their box. */
export function placed(element: Fields, points: Pair[]): Pair[] {
  const [left = 0, top = 0, angle = 0] = (['x', 'y', 'angle'] as const).map((key) => {
    const value = readNumber(element[key] ?? 0, `an element's ${key}`);
    if (!Number.isFinite(value)) throw new RangeError(`an element's ${key} must be finite, not ${value}`);
    return value;
  });
  if (angle === 0) return points.map(([x, y]) => [left + x, top + y]);
  const middle = (axis: 0 | 1) =>
    points.reduce((low, point) => Math.min(low, point[axis]), Infinity) / 2 +
    points.reduce((high, point) => Math.max(high, point[axis]), -Infinity) / 2;
  const [cx, cy, cos, sin] = [middle(0), middle(1), Math.cos(angle), Math.sin(angle)];
  return points.map(([x, y]) => [
    left + cx + (x - cx) * cos - (y - cy) * sin,
    top + cy + (x - cx) * sin + (y - cy) * cos,
  ]);
}
