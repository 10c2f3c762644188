import { isObject, readCount, wrongType } from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import type { Lattice } from './lattice.js';

/** An `HTMLCanvasElement` or an `OffscreenCanvas`. */
export interface Canvas {
  width: number;
  height: number;
  getContext(kind: '2d'): unknown;
}

/**
 * Paints a lattice's nodes as a heatmap, from dark purple at 0 to yellow at 1. The colour follows the square
 * root of the probability. The canvas is resized to one pixel a node: enlarge it with CSS and
 * `image-rendering: pixelated`. A single row of rising values paints a legend.
 */
export function paintLattice(canvas: Canvas, lattice: Pick<Lattice, 'rows' | 'columns' | 'nodes'>): void {
  if (!isObject(lattice)) throw wrongType('lattice', 'an object', lattice);
  const rows = readCount(lattice.rows, 'lattice.rows');
  const columns = readCount(lattice.columns, 'lattice.columns');
  if (!(ArrayBuffer.isView(lattice.nodes) && lattice.nodes.length === rows * columns)) {
    throw wrongType('lattice.nodes', `a Float64Array of ${rows * columns} numbers`, lattice.nodes);
  }
  const context = isObject(canvas) && typeof canvas.getContext === 'function' && canvas.getContext('2d');
  if (!isObject(context) || typeof context.putImageData !== 'function')
    throw wrongType('canvas', 'a canvas that can give a 2d context', canvas);
  start();
  bindings.checkLatticeSize(rows, columns);
  if (canvas.width !== columns) canvas.width = columns;
  if (canvas.height !== rows) canvas.height = rows;
  bindings.paintHeatmap(context as unknown as CanvasRenderingContext2D, lattice.nodes, columns);
}
