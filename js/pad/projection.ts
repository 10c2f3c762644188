// Where a place on the screen lies on an element, under any CSS transform or zoom of it or its ancestors.
// Browsers disagree on whether getScreenCTM() counts those, and none counts perspective, so the map is measured.

export type Position = [x: number, y: number];

type Corners<T> = Record<'origin' | 'right' | 'below' | 'opposite', T>;

/** The projective map that takes the corners of the unit square to four places. */
function fromUnitSquare({ origin, right, below, opposite }: Corners<DOMRect>): DOMMatrix {
  const axes = new DOMMatrix([
    ...[right.x - opposite.x, right.y - opposite.y],
    ...[below.x - opposite.x, below.y - opposite.y],
    ...[opposite.x, opposite.y],
  ]);
  // Both weights are 1 unless there is perspective.
  const { x: across, y: down } = axes.inverse().transformPoint({ x: origin.x, y: origin.y });
  return new DOMMatrix([
    ...[across * right.x - origin.x, across * right.y - origin.y, 0, across - 1],
    ...[down * below.x - origin.x, down * below.y - origin.y, 0, down - 1],
    ...[0, 0, 1, 0],
    ...[origin.x, origin.y, 0, 1],
  ]);
}

export class Projection {
  private readonly markers: Corners<HTMLElement>;

  /** Puts a marker of no size in each corner of a positioned element. */
  constructor(private readonly surface: HTMLElement) {
    const mark = (left: string, top: string) => {
      const marker = surface.appendChild(document.createElement('span'));
      Object.assign(marker.style, { position: 'absolute', left, top });
      return marker;
    };
    this.markers = {
      origin: mark('0', '0'),
      right: mark('100%', '0'),
      below: mark('0', '100%'),
      opposite: mark('100%', '100%'),
    };
  }

  /** The map as it is now, to hundredths of the element's CSS pixels. It gives NaN if the element has no area. */
  measure(): (onScreen: Position) => Position {
    const { origin, right, below, opposite } = this.markers;
    const toUnitSquare = fromUnitSquare({
      origin: origin.getBoundingClientRect(),
      right: right.getBoundingClientRect(),
      below: below.getBoundingClientRect(),
      opposite: opposite.getBoundingClientRect(),
    }).inverse();
    const { width, height } = getComputedStyle(this.surface);
    // Adding 0 turns -0 into 0.
    const pixels = (share: number, size: string) => Math.round(100 * share * parseFloat(size)) / 100 + 0;
    return ([x, y]) => {
      const point = toUnitSquare.transformPoint({ x, y });
      return [pixels(point.x / point.w, width), pixels(point.y / point.w, height)];
    };
  }
}
