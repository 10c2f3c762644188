import type { HandwritingPoint } from './types.js';
import { toDictionary, toDouble } from './web-idl.js';

export class HandwritingStroke {
  #points: HandwritingPoint[] = [];

  addPoint(point: HandwritingPoint): void {
    const { x, y, t } = toDictionary(point, 'point');
    const copy = { x: toDouble(x, 'point.x'), y: toDouble(y, 'point.y') };
    this.#points.push(t === undefined ? copy : { ...copy, t: toDouble(t, 'point.t') });
  }

  getPoints(): HandwritingPoint[] {
    return this.#points.map((point) => ({ ...point }));
  }

  clear(): void {
    this.#points = [];
  }
}
