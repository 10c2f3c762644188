import { readNumber } from '../runtime/arguments.js';
import { copyStrokes, type Stroke, type Strokes } from '../ink/strokes.js';
import { inkPath } from './ink-path.js';
import { StrokeTracker } from './pointer.js';
import { Timer } from './timer.js';

const SVG = 'http://www.w3.org/2000/svg';
const DEFAULT_PAUSE_MS = 700;
const DEFAULT_HOLD_DELAY_MS = 500;

const STYLE = `
  :host { display: block; position: relative; height: 300px; cursor: crosshair; touch-action: none;
    -webkit-user-select: none; user-select: none; -webkit-touch-callout: none; }
  :host([hidden]) { display: none; }
  div, svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  svg { fill: none; stroke: var(--ink-color, currentColor); stroke-width: var(--ink-width, 4px);
    stroke-linecap: round; stroke-linejoin: round; pointer-events: none; }`;

/**
 * Every event carries a copy of the gesture's finished strokes, in CSS pixels from the pad's top left.
 * In `draw` and `hold`, the stroke in progress follows them.
 */
export type GesturePadEvent = CustomEvent<{ strokes: Stroke[] }>;

export interface GesturePadEventMap extends HTMLElementEventMap {
  /** The pointer went down. */
  strokestart: GesturePadEvent;
  /** The stroke in progress grew. It fires at most once a frame. */
  draw: GesturePadEvent;
  /** The pointer has been held still for `holdDelay`. It fires once for each rest. */
  hold: GesturePadEvent;
  /** The pointer came up. */
  stroke: GesturePadEvent;
  /** The stroke in progress was dropped. */
  strokecancel: GesturePadEvent;
  /** The pause after the last stroke ran out, or `finish()` was called. */
  gesture: GesturePadEvent;
  /** The strokes changed: by a stroke, `undo()`, `clear()` or the start of a new gesture. */
  change: GesturePadEvent;
}

type OwnEventType = 'strokestart' | 'draw' | 'hold' | 'stroke' | 'strokecancel' | 'gesture' | 'change';

function readDelay(value: unknown, name: string): number {
  const delay = readNumber(value, name);
  if (delay >= 0) return delay;
  throw new RangeError(`${name} must be from 0 to Infinity, not ${delay}`);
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
  /** The pause ran out while the pad was out of the document. */
  private isOverdue = false;
  private readonly pauseTimer = new Timer();
  private readonly holdTimer = new Timer();
  private frame: number | undefined;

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
      extend: (points) => this.extendStroke(points),
      rest: () => this.holdTimer.start(this.holdDelay, () => this.hold()),
      end: (stroke) => this.endStroke(stroke),
      cancel: () => {
        this.settle();
        this.emit('strokecancel');
      },
    });
    this.adoptEarlyProperties();
  }

  /** The milliseconds without a stroke that end a gesture: the `pause` attribute, or 700. Infinity waits for `finish()`. */
  get pause(): number {
    return this.getDelay('pause') ?? DEFAULT_PAUSE_MS;
  }

  set pause(milliseconds: number) {
    this.setAttribute('pause', String(readDelay(milliseconds, 'pause')));
  }

  /** The milliseconds of stillness before `hold`: the `hold-delay` attribute, or 500. Infinity turns it off. */
  get holdDelay(): number {
    return this.getDelay('hold-delay') ?? DEFAULT_HOLD_DELAY_MS;
  }

  set holdDelay(milliseconds: number) {
    this.setAttribute('hold-delay', String(readDelay(milliseconds, 'holdDelay')));
  }

  /**
   * A copy of the gesture's finished strokes. Setting it shows a finished gesture, with no `change` or
   * `gesture` event. A stroke in progress is cancelled, and its pointer draws no more until it is lifted.
   */
  get strokes(): Stroke[] {
    return copyStrokes(this.drawn);
  }

  set strokes(strokes: Strokes) {
    const copy = copyStrokes(strokes);
    this.isFinished = true;
    this.show(copy);
    this.tracker.cancel();
  }

  /** Whether a stroke is in progress. */
  get isDrawing(): boolean {
    return this.tracker.isDrawing;
  }

  /** Ends the gesture now, without waiting for the pause. */
  finish(): void {
    this.stopPause();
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

  connectedCallback(): void {
    if (this.isOverdue) this.startPause(0);
  }

  disconnectedCallback(): void {
    this.tracker.cancel();
  }

  /** A property set before the element was upgraded lies on the element itself, where it hides the accessor. */
  private adoptEarlyProperties(): void {
    for (const name of ['pause', 'holdDelay', 'strokes'] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      try {
        if (value !== undefined) Reflect.set(this, name, value);
      } catch (error) {
        // Throwing here would fail the upgrade, and leave a pad that never draws.
        reportError(error);
      }
    }
  }

  private getDelay(attribute: string): number | undefined {
    const delay = parseFloat(this.getAttribute(attribute) ?? '');
    return delay >= 0 ? delay : undefined;
  }

  private startStroke(): void {
    this.stopPause();
    if (this.isFinished) {
      this.isFinished = false;
      this.show([]);
      this.emit('change');
    }
    this.emit('strokestart');
  }

  private extendStroke(points: Stroke): void {
    this.wetInk.setAttribute('d', inkPath(points));
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.isDrawing) this.emit('draw', this.drawingWith(this.tracker.stroke));
    });
  }

  private hold(): void {
    this.tracker.hold();
    this.emit('hold', this.drawingWith(this.tracker.stroke));
  }

  private drawingWith(stroke: Stroke): Stroke[] {
    // `finish()` may have been called while this stroke was being drawn.
    return this.isFinished ? [stroke] : [...this.drawn, stroke];
  }

  private endStroke(stroke: Stroke): void {
    if (stroke.length === 0) return this.settle();
    this.show(this.drawingWith(stroke));
    this.isFinished = false;
    this.settle();
    this.emit('stroke');
    this.emit('change');
  }

  /** The pointer is up: starts the pause. */
  private settle(): void {
    this.wetInk.removeAttribute('d');
    this.holdTimer.stop();
    this.startPause(this.pause);
  }

  private startPause(milliseconds: number): void {
    this.pauseTimer.start(milliseconds, () => {
      if (this.isConnected) this.finish();
      else this.isOverdue = true;
    });
  }

  private stopPause(): void {
    this.pauseTimer.stop();
    this.isOverdue = false;
  }

  private show(strokes: Stroke[]): void {
    this.stopPause();
    this.drawn = strokes;
    this.ink.setAttribute('d', strokes.map(inkPath).join(''));
  }

  private emit(type: OwnEventType, strokes = this.drawn): void {
    this.dispatchEvent(
      new CustomEvent(type, { detail: { strokes: copyStrokes(strokes) }, bubbles: true, composed: true }),
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gesture-pad': GesturePad;
  }
}
