import { optional, readBoolean, readNumber, readOptions, wrongType } from '../runtime/arguments.js';

export interface RecognizerOptions {
  /** The θ of the alignment between a drawing and a template, from 0 to Infinity. The default is 3. */
  theta?: number;
  /**
   * How far a drawing may be turned from its template: `'none'` (the default) for only as far as handwriting
   * tilts, a bound in radians up to π, or `'any'`.
   */
  rotation?: 'none' | 'any' | number;
  /**
   * Whether the direction of a stroke matters. With `'preferred'` (the default) a reversed stroke matches at
   * a small cost, so a reversed circle is a circle, but direction decides between labels that differ mainly by it.
   * With `true` a drawing with any stroke reversed does not match, and with `false` it matches for free.
   */
  direction?: boolean | 'preferred';
  /**
   * Whether a stroke that ends near its start matches wherever the pen came down, for free. By default another
   * start matches at a small cost, so that "6" and "0" stay apart. Open strokes are not affected.
   */
  closed?: boolean;
  /**
   * The least confidence that gives a label, from 0 (always) to 1. By default a drawing gets a label if it is
   * likely to be a taught gesture at all, even when two labels are nearly tied.
   */
  threshold?: number;
  /** A stroke no larger than this, in the drawing's own units, is a dot. The pad's ink does not need it. */
  dotSize?: number;
  /** Whether a drawing's size counts, so that "c" and "C" differ. */
  size?: boolean;
  /** Whether a drawing's place from top to bottom counts, so that "," and "'" differ. */
  height?: boolean;
}

export interface RecognizeOptions {
  /** The most candidates to return: 5 by default, or Infinity for all. */
  limit?: number;
  /** Only these compete. One with no template is an error. */
  labels?: readonly string[];
  /** Whether the drawing may be only a prefix of a gesture. Each candidate then has a `progress`. */
  unfinished?: boolean;
}

function readRotation(value: unknown, name: string): 'none' | 'any' | number {
  if (value === 'none' || value === 'any' || typeof value === 'number') return value;
  throw wrongType(name, "'none', 'any' or a number of radians", value);
}

function readDirection(value: unknown, name: string): boolean | 'preferred' {
  if (value === 'preferred' || typeof value === 'boolean') return value;
  throw wrongType(name, "true, false or 'preferred'", value);
}

export function readRecognizerOptions(value: unknown): RecognizerOptions {
  const given = readOptions(value, [
    'theta',
    'rotation',
    'direction',
    'closed',
    'threshold',
    'dotSize',
    'size',
    'height',
  ]);
  return {
    theta: optional(readNumber, given.theta, 'theta'),
    rotation: optional(readRotation, given.rotation, 'rotation'),
    direction: optional(readDirection, given.direction, 'direction'),
    closed: optional(readBoolean, given.closed, 'closed'),
    threshold: optional(readNumber, given.threshold, 'threshold'),
    dotSize: optional(readNumber, given.dotSize, 'dotSize'),
    size: optional(readBoolean, given.size, 'size'),
    height: optional(readBoolean, given.height, 'height'),
  };
}
