import {
  optional,
  readBoolean,
  readCount,
  readNumber,
  readOptions,
  type Fields,
} from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import { packStrokes } from './pack.js';
import { toPairs, type Stroke, type Strokes } from './strokes.js';

export interface ChainCodeOptions {
  /** The default is 8. */
  directions?: 4 | 8 | 16;
  /** The number of steps. The default is 32. */
  length?: number;
  /** In place of `length`: the size of a step, as a fraction of the drawing's longer side. */
  step?: number;
  /** Give each step's turn from the one before, starting with 0, rather than its direction. */
  relative?: boolean;
}

const KNOWN = ['directions', 'length', 'step', 'relative'];

function readSpacing({ length, step }: Fields): [length: number | undefined, step: number | undefined] {
  if (length !== undefined && step !== undefined) throw new TypeError('Give length or step, not both');
  return [optional(readCount, length, 'length'), optional(readNumber, step, 'step')];
}

/**
 * The Freeman chain code of a drawing: the direction of each equal step along it, whatever its speed, place
 * and size. 0 is east and codes count anticlockwise, so with 8 directions 2 is up. Strokes are joined by
 * straight moves. A dot has the empty code.
 *
 * @example
 * chainCode([[0, 0], [10, 0], [10, -10]], { length: 4 }); // Uint8Array [0, 0, 2, 2]
 */
export function chainCode(strokes: Strokes, options?: ChainCodeOptions): Uint8Array {
  const given = readOptions(options, KNOWN);
  const directions = optional(readCount, given.directions, 'directions') ?? 8;
  const relative = optional(readBoolean, given.relative, 'relative') ?? false;
  return bindings.chainCode(packStrokes(strokes), ...readSpacing(given), directions, relative);
}

/** Where the steps of {@link chainCode} lie on the drawing: code `k` runs from point `k` to point `k + 1`. */
export function chainPoints(strokes: Strokes, options?: ChainCodeOptions): Stroke {
  return toPairs(bindings.chainPoints(packStrokes(strokes), ...readSpacing(readOptions(options, KNOWN))));
}
