// The groups of signature_pad's `toData()` that are not ink.
import { isObject, readNumber, type Fields } from '../runtime/arguments.js';

/** Its widths are radii, between which the line varies with speed. These defaults are the same as its own. */
export function radiusOf({ minWidth = 0.5, maxWidth = 2.5, dotSize = 0 }: Fields, isDot: boolean): number {
  const usual = (readNumber(minWidth, 'minWidth') + readNumber(maxWidth, 'maxWidth')) / 2;
  return (isDot && readNumber(dotSize, 'dotSize')) || usual;
}

export const isEraser = (group: unknown): boolean =>
  isObject(group) && group.compositeOperation === 'destination-out';

/** A broad pen that lets the ink under it show. */
export function isHighlighter(group: unknown): boolean {
  if (isEraser(group) || !isObject(group) || typeof group.penColor !== 'string') return false;
  const [, fraction, hex] =
    /^(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/)\s*([\d.]+)\s*\)$|^#.{6}(..)$/.exec(group.penColor) ?? [];
  const opacity = hex === undefined ? Number(fraction ?? 1) : parseInt(hex, 16) / 255;
  const showsThrough =
    opacity <= 0.6 || ['multiply', 'darken', 'destination-over'].includes(String(group.compositeOperation));
  return showsThrough && radiusOf(group, false) >= 4;
}
