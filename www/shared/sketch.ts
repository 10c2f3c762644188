import type { Stroke } from 'sumpaths';
import { svg } from './dom.js';

type Pair = Stroke[number];

/** The centre of some strokes, and half the side of the square around them. */
export function squareAround(strokes: Stroke[]): { centre: Pair; halfSide: number } {
  const range = (axis: 0 | 1) => {
    // Halved, so that even the widest finite coordinates have a finite span.
    const halves = strokes.flat().map((point) => point[axis] / 2);
    const [low, high] = [halves.reduce((a, b) => Math.min(a, b)), halves.reduce((a, b) => Math.max(a, b))];
    return { middle: low + high, halfSpan: high - low };
  };
  const [across, down] = [range(0), range(1)];
  return { centre: [across.middle, down.middle], halfSide: Math.max(across.halfSpan, down.halfSpan) || 1 };
}

/** The map that centres some strokes in a box, with a margin as a fraction of its shorter side. */
export function fitInto(
  strokes: Stroke[],
  width: number,
  height: number,
  margin: number,
): (point: Pair) => Pair {
  const { centre, halfSide } = squareAround(strokes);
  const reach = Math.min(width, height) * (0.5 - margin);
  return ([x, y]) => [
    width / 2 + ((x - centre[0]) / halfSide) * reach,
    height / 2 + ((y - centre[1]) / halfSide) * reach,
  ];
}

/** A small picture of a drawing, on which one place can be lit. */
export class Sketch {
  readonly element: SVGSVGElement;
  private readonly spot = svg('circle', { class: 'spot', r: 6 });
  private readonly place: (point: Pair) => Pair;

  constructor(strokes: Stroke[]) {
    this.place = fitInto(strokes, 100, 100, 0.1);
    const path = strokes.map(
      (stroke) =>
        `M${stroke
          .map((point) =>
            this.place(point)
              .map((value) => value.toFixed(1))
              .join(' '),
          )
          .join('L')}l0 0`,
    );
    const attributes = { class: 'sketch', viewBox: '0 0 100 100', 'aria-hidden': true };
    this.element = svg('svg', attributes, svg('path', { d: path.join('') }));
  }

  light(point: Pair | undefined): void {
    placeSpot(this.element, this.spot, point && this.place(point));
  }
}

export function placeSpot(parent: SVGElement, spot: SVGCircleElement, point: Pair | undefined): void {
  if (point === undefined) return spot.remove();
  spot.setAttribute('cx', String(point[0]));
  spot.setAttribute('cy', String(point[1]));
  parent.append(spot);
}
