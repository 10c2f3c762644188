// What lies over the pad's ink: its chain code as arrows, or a shape that stands in for it.
import { chainCode, chainPoints, type Stroke } from 'sumpaths';
import { byId, element, svg } from '../shared/dom.js';
import { placeSpot } from '../shared/sketch.js';

export const CHAIN = { length: 24 };

const overlay = byId('overlay', SVGSVGElement);
const spot = svg('circle', { class: 'spot', r: 9 });

export function showChainCode(strokes: Stroke[]): void {
  const [codes, points] = [chainCode(strokes, CHAIN), chainPoints(strokes, CHAIN)];
  const arrows = Array.from(codes, (code, step) => {
    const [[x0, y0], [x1, y1]] = [points[step] ?? [0, 0], points[step + 1] ?? [0, 0]];
    const half = Math.min(11, Math.max(4, 0.4 * Math.hypot(x1 - x0, y1 - y0)));
    const transform = `translate(${(x0 + x1) / 2} ${(y0 + y1) / 2}) rotate(${-45 * code})`;
    return svg('path', { class: 'arrow', transform, d: `M${-half} 0H${half}m-4 -3.5l4 3.5l-4 3.5` });
  });
  overlay.replaceChildren(...arrows);
  element('chain-code').textContent = codes.join('') || '–';
}

/** Hides the ink behind other strokes, or with none shows it again. Returns their lines. */
export function showInPlaceOfInk(strokes: Stroke[] = []): SVGPolylineElement[] {
  // The first point twice makes a dot show.
  const lines = strokes.map((stroke) => svg('polyline', { points: [stroke[0], ...stroke].join(' ') }));
  byId('stand-in', SVGSVGElement).replaceChildren(...lines);
  element('pad').classList.toggle('replaced', lines.length > 0);
  return lines;
}

export function lightOnPad(point: Stroke[number] | undefined): void {
  placeSpot(overlay, spot, point);
}
