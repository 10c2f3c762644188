import { readNumber } from '../runtime/arguments.js';
import { copyStrokes, type Stroke, type Strokes } from '../ink/strokes.js';
import { inkPath } from './ink-path.js';
import { StrokeTracker } from './pointer.js';

const SVG = 'http://www.w3.org/2000/svg';
const DEFAULT_PAUSE_MS = 700;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const STYLE = `
  :host { display: block; position: relative; height: 300px; cursor: crosshair; touch-action: none;
    -webkit-user-select: none; user-select: none; -webkit-touch-callout: none; }
  :host([hidden]) { display: none; }
  div, svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  svg { fill: none; stroke: var(--ink-color, currentColor); stroke-width: var(--ink-width, 4px);
    stroke-linecap: round; stroke-linejoin: round; pointer-events: none; }`;

/** Every event carries a copy of the gesture's finished strokes, in CSS pixels from the pad's top left. */
export type GesturePadEvent = CustomEvent<{ strokes: Stroke[] }>;

export interface GesturePadEventMap extends HTMLElementEventMap {
  /** The pointer went down. */
  strokestart: GesturePadEvent;
  /** The pointer came up. */
  stroke: GesturePadEvent;
  /** The stroke in progress was dropped. */
  strokecancel: GesturePadEvent;
  /** The pause after the last stroke ran out, or `finish()` was called. */
  gesture: GesturePadEvent;
  /** The strokes changed: by a stroke, `undo()`, `clear()` or the start of a new gesture. */
  change: GesturePadEvent;
}

// A server has no HTMLElement, and must still be able to import this.
const Base = typeof HTMLElement === 'undefined' ? (Object as unknown as typeof HTMLElement) : HTMLElement;

/**
 * `<gesture-pad>`: a surface to draw on with a mouse, pen or finger. The ink is vector, so it stays sharp and
 * survives resizing. Style it with `color`, or `--ink-color` and `--ink-width`.
 *
 * @example
 * pad.addEventListener('gesture', (event) => console.log(recognizer.recognize(event.detail.strokes).label));
 */
export class GesturePad extends Base {
  declare addEventListener: (<K extends keyof GesturePadEventMap>(
    type: K,
    listener: (this: GesturePad, event: GesturePadEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  private readonly ink = document.createElementNS(SVG, 'path');
  private readonly wetInk = document.createElementNS(SVG, 'path');
  private readonly tracker: StrokeTracker;
  private drawn: Stroke[] = [];
  /** A finished gesture stays on show until the next stroke starts a new one. */
  private isFinished = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    // A constructed sheet is allowed under a Content Security Policy that forbids inline styles.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    const surface = root.appendChild(document.createElement('div'));
    surface.appendChild(document.createElementNS(SVG, 'svg')).append(this.ink, this.wetInk);

    this.tracker = new StrokeTracker(surface, {
      start: () => this.startStroke(),
      extend: (stroke) => this.wetInk.setAttribute('d', inkPath(stroke)),
      end: (stroke) => this.endStroke(stroke),
      cancel: () => {
        this.settle();
        this.emit('strokecancel');
      },
    });
  }

  /** The milliseconds without a stroke that end a gesture: the `pause` attribute, or 700. Infinity waits for `finish()`. */
  get pause(): number {
    const pause = parseFloat(this.getAttribute('pause') ?? '');
    return pause >= 0 ? pause : DEFAULT_PAUSE_MS;
  }

  set pause(milliseconds: number) {
    if (!(readNumber(milliseconds, 'pause') >= 0)) throw new RangeError('pause must be from 0 to Infinity');
    this.setAttribute('pause', String(milliseconds));
  }

  /** A copy of the gesture's strokes. Setting it shows a finished gesture, and fires no event. */
  get strokes(): Stroke[] {
    return copyStrokes(this.drawn);
  }

  set strokes(strokes: Strokes) {
    const copy = copyStrokes(strokes);
    this.isFinished = true;
    this.tracker.cancel();
    this.show(copy);
  }

  /** Whether a stroke is in progress. */
  get isDrawing(): boolean {
    return this.tracker.isDrawing;
  }

  /** Ends the gesture now, without waiting for the pause. */
  finish(): void {
    clearTimeout(this.timer);
    if (this.isFinished || this.drawn.length === 0) return;
    this.isFinished = true;
    this.emit('gesture');
  }

  /** Takes back the last stroke. What is left is open again: the next stroke adds to it. */
  undo(): void {
    if (this.isDrawing) return this.tracker.cancel();
    if (this.drawn.length === 0) return;
    this.isFinished = false;
    this.show(this.drawn.slice(0, -1));
    this.emit('change');
  }

  clear(): void {
    this.tracker.cancel();
    if (this.drawn.length === 0) return;
    this.show([]);
    this.emit('change');
  }

  disconnectedCallback(): void {
    this.tracker.cancel();
    clearTimeout(this.timer);
  }

  private startStroke(): void {
    clearTimeout(this.timer);
    if (this.isFinished) {
      this.isFinished = false;
      this.show([]);
      this.emit('change');
    }
    this.emit('strokestart');
  }

  private endStroke(stroke: Stroke): void {
    if (stroke.length === 0) return this.settle();
    // `finish()` may have been called while this stroke was being drawn.
    this.show(this.isFinished ? [stroke] : [...this.drawn, stroke]);
    this.isFinished = false;
    this.settle();
    this.emit('stroke');
    this.emit('change');
  }

  /** The pointer is up: starts the pause. */
  private settle(): void {
    this.wetInk.removeAttribute('d');
    clearTimeout(this.timer);
    if (this.pause <= LONGEST_TIMEOUT_MS) this.timer = setTimeout(() => this.finish(), this.pause);
  }

  private show(strokes: Stroke[]): void {
    clearTimeout(this.timer);
    this.drawn = strokes;
    this.ink.setAttribute('d', strokes.map(inkPath).join(''));
  }

  private emit(type: 'strokestart' | 'stroke' | 'strokecancel' | 'gesture' | 'change'): void {
    this.dispatchEvent(
      new CustomEvent(type, { detail: { strokes: this.strokes }, bubbles: true, composed: true }),
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gesture-pad': GesturePad;
  }
}
