import {
  isObject,
  optional,
  readBoolean,
  readChoiceOrFirst,
  readCount,
  readOptions,
  wrongType,
} from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { toPairs, type Stroke } from './strokes.js';

/** A mask, with a value for each pixel that is 0 or `false` outside the shape, or an `ImageData`. Rows run from the top. */
export interface Bitmap {
  width: number;
  height: number;
  data: ArrayLike<number | boolean>;
}

const FOREGROUNDS = ['auto', 'dark', 'light', 'opaque'] as const;

export interface ContourOptions {
  /**
   * With 8, the default, the outline joins the shape's outer pixels, so a lone pixel has no step. With 4 it
   * runs along their edges, so a lone pixel has four.
   */
  directions?: 4 | 8;
  /** Give each step's turn from the one before. Turning the image then only shifts the code. */
  relative?: boolean;
  /**
   * Which pixels of an `ImageData` are the shape. By default: the opaque ones if some are transparent, and
   * otherwise the dark ones, unless most of the border is dark.
   */
  foreground?: (typeof FOREGROUNDS)[number];
}

function readBytes(data: unknown, pixels: number): Uint8Array {
  const list = data as ArrayLike<unknown>;
  if (typeof data !== 'object' || typeof list?.length !== 'number')
    throw wrongType('image.data', 'an array', data);
  if (list.length !== pixels && list.length !== 4 * pixels) {
    throw new RangeError(
      `image.data must hold ${pixels} values, or ${4 * pixels} for RGBA, not ${list.length}`,
    );
  }
  if (data instanceof Uint8Array || data instanceof Uint8ClampedArray) {
    return new Uint8Array(data.buffer, data.byteOffset, data.length);
  }
  const bytes = new Uint8ClampedArray(list.length);
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (typeof value !== 'boolean' && !Number.isFinite(value))
      throw wrongType(`image.data[${index}]`, 'a finite number', value);
    bytes[index] = Number(list.length === pixels ? Boolean(value) : value);
  }
  return new Uint8Array(bytes.buffer);
}

function trace(image: unknown, options: unknown): { codes: Uint8Array; points: Float64Array } {
  if (!isObject(image)) throw wrongType('image', '{ width, height, data }', image);
  const { directions, relative, foreground } = readOptions(options, ['directions', 'relative', 'foreground']);
  const [width, height] = [
    readCount(image.width, 'image.width', 0),
    readCount(image.height, 'image.height', 0),
  ];
  start();
  bindings.checkImageSize(width, height);
  return bindings.traceContour(width, height, readBytes(image.data, width * height), {
    foreground: readChoiceOrFirst(foreground, 'foreground', FOREGROUNDS),
    directions: optional(readCount, directions, 'directions') ?? 8,
    relative: optional(readBoolean, relative, 'relative') ?? false,
  }) as { codes: Uint8Array; points: Float64Array };
}

/**
 * The closed chain code of the outline of an image's largest part, clockwise from the leftmost pixel of its top
 * row. Holes are ignored, and pixels that touch at a corner are one part. An empty image is a `RangeError`.
 *
 * @example
 * traceContour({ width: 2, height: 2, data: [1, 1, 1, 0] }); // Uint8Array [0, 5, 2]
 */
export function traceContour(image: Bitmap, options?: ContourOptions): Uint8Array {
  return trace(image, options).codes;
}

/** Where the steps of {@link traceContour} lie in the image: code `k` runs from point `k` to point `k + 1`. */
export function contourPoints(image: Bitmap, options?: ContourOptions): Stroke {
  return toPairs(trace(image, options).points);
}
