// What the pad paints: the finished ink, the stroke in progress and the page's overlay, on one sheet that can shrink.
import type { Stroke } from '../ink/strokes.js';
import { inkPath } from './ink-path.js';

/** A new stroke changes only the last path, so its cost does not grow with the drawing. */
const STROKES_PER_PATH = 32;
/** The space left around ink that had to be brought into view, in pixels. */
const MARGIN = 8;

const svg = <K extends 'svg' | 'path'>(tag: K) => document.createElementNS('http://www.w3.org/2000/svg', tag);

/** The span to show along one axis: the pad's own, widened to take in any ink outside it. */
function spanOf(strokes: readonly Stroke[], axis: 0 | 1, size: number) {
  let [low, high] = [Infinity, -Infinity];
  for (const point of strokes.flat()) [low, high] = [Math.min(low, point[axis]), Math.max(high, point[axis])];
  if (low >= 0 && high <= size) return { from: 0, length: size };
  const length = Math.max(size, high - low + 2 * MARGIN);
  return { from: low < 0 ? low - MARGIN : high + MARGIN - length, length };
}

export class Sheet {
  /** Its own CSS pixels are the strokes' coordinates. */
  readonly element = document.createElement('div');
  private readonly dry = svg('svg');
  private readonly wet = svg('path');
  private strokes: readonly Stroke[] = [];

  constructor(private readonly surface: HTMLElement) {
    const wetLayer = svg('svg');
    wetLayer.append(this.wet);
    // On a layer of its own, the stroke in progress repaints none of the finished ink.
    wetLayer.style.willChange = 'transform';
    const overlay = Object.assign(document.createElement('slot'), { name: 'overlay' });
    this.element.className = 'sheet';
    this.element.append(this.dry, wetLayer, overlay);
    surface.append(this.element);
    this.show([]);
  }

  /** Paints finished strokes. Leading strokes that are the same arrays as last time are not painted again. */
  show(strokes: readonly Stroke[]): void {
    let kept = 0;
    while (kept < strokes.length && strokes[kept] === this.strokes[kept]) kept++;
    this.strokes = strokes;
    let paths = Math.floor(kept / STROKES_PER_PATH);
    while (this.dry.childElementCount > paths) this.dry.lastChild?.remove();
    do {
      const batch = strokes.slice(paths * STROKES_PER_PATH, ++paths * STROKES_PER_PATH);
      this.dry.appendChild(svg('path')).setAttribute('d', batch.map(inkPath).join(''));
    } while (paths * STROKES_PER_PATH < strokes.length);
    if (strokes.length === 0) this.element.style.transform = '';
  }

  /** Paints the stroke in progress, or none. */
  showWet(stroke?: Stroke): void {
    if (stroke) this.wet.setAttribute('d', inkPath(stroke));
    else this.wet.removeAttribute('d');
  }

  /** Moves and shrinks the sheet just enough to show all of the ink. */
  fit(): void {
    const { clientWidth: width, clientHeight: height } = this.surface;
    if (width === 0 || height === 0) return;
    const [across, down] = [spanOf(this.strokes, 0, width), spanOf(this.strokes, 1, height)];
    const scale = Math.min(width / across.length, height / down.length);
    this.element.style.transform = `scale(${scale}) translate(${-across.from}px, ${-down.from}px)`;
  }
}
