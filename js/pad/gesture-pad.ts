import { readNumber } from '../runtime/arguments.js';
import { copyStrokes, type Stroke, type Strokes } from '../ink/strokes.js';
import { adoptEarlyProperties, Base } from './element.js';
import { StrokeTracker } from './pointer.js';
import { Sheet } from './sheet.js';
import { Timer } from './timer.js';

const DEFAULT_PAUSE_MS = 700;
const DEFAULT_HOLD_DELAY_MS = 500;

const STYLE = `
  :host { display: block; position: relative; height: 300px; cursor: crosshair; touch-action: none;
    -webkit-user-select: none; user-select: none; -webkit-touch-callout: none; }
  :host([hidden]) { display: none; }
  div, svg { position: absolute; inset: 0; width: 100%; height: 100%; }
  div { overflow: hidden; }
  .sheet, svg, ::slotted(*) { overflow: visible; transform-origin: 0 0; pointer-events: none; }
  ::slotted(*) { position: absolute; inset: 0; }
  svg { fill: none; stroke: var(--ink-color, currentColor); stroke-width: var(--ink-width, 4px);
    stroke-linecap: round; stroke-linejoin: round; }`;

/**
 * Every event carries a copy of the gesture's finished strokes, in CSS pixels from the pad's top left.
 * In `draw`, `hold` and `holdend`, the stroke in progress follows them.
 */
export type GesturePadEvent = CustomEvent<{ strokes: Stroke[] }>;

export interface GesturePadEventMap extends HTMLElementEventMap {
  /** The pointer went down. */
  strokestart: GesturePadEvent;
  /** The stroke in progress grew. It fires at most once a frame. */
  draw: GesturePadEvent;
  /** The pointer has been held still for `holdDelay`. It fires once for each rest. */
  hold: GesturePadEvent;
  /** The pointer moved on after a `hold`, without lifting. */
  holdend: GesturePadEvent;
  /** The pointer came up. */
  stroke: GesturePadEvent;
  /** The stroke in progress was dropped. */
  strokecancel: GesturePadEvent;
  /** The pause after the last stroke ran out, or `finish()` was called. */
  gesture: GesturePadEvent;
  /** The strokes changed: by a stroke, `undo()`, `clear()` or the start of a new gesture. */
  change: GesturePadEvent;
}

type OwnEventType = Exclude<keyof GesturePadEventMap, keyof HTMLElementEventMap> | 'change';

function readDelay(value: unknown, name: string): number {
  const delay = readNumber(value, name);
  if (delay >= 0) return delay;
  throw new RangeError(`${name} must be from 0 to Infinity, not ${delay}`);
}

/** An event's detail. The copy is made when it is first read, so that a long drawing does not slow every event. */
function detailOf(strokes: readonly Stroke[]): GesturePadEvent['detail'] {
  let copy: Stroke[] | undefined;
  return {
    get strokes() {
      return (copy ??= copyStrokes(strokes));
    },
    set strokes(value) {
      copy = value;
    },
  };
}

/**
 * `<gesture-pad>`: a surface to draw on with a mouse, pen or finger. Style it with `color`, or `--ink-color` and
 * `--ink-width`. Ink that no longer fits is shown smaller, and keeps its coordinates. A child with `slot="overlay"`
 * lies over the ink, in the same coordinates.
 *
 * @example
 * const recognizer = new Recognizer().addAll(digits);
 * const pad = document.body.appendChild(new GesturePad());
 * pad.addEventListener('gesture', ({ detail }) => console.log(recognizer.recognize(detail.strokes).label));
 */
export class GesturePad extends Base {
  declare addEventListener: (<K extends keyof GesturePadEventMap>(
    type: K,
    listener: (this: GesturePad, event: GesturePadEventMap[K]) => void,
    options?: boolean | AddEventListenerOptions,
  ) => void) &
    HTMLElement['addEventListener'];

  private readonly sheet: Sheet;
  private readonly tracker: StrokeTracker;
  private drawn: readonly Stroke[] = [];
  /** A finished gesture stays on show until the next stroke starts a new one. */
  private isFinished = false;
  /** The strokes were set by the program and not drawn on since, so no `gesture` event is due. */
  private isAsSet = false;
  private isReportingGesture = false;
  private isHeld = false;
  /** The pad changed size during a stroke. The ink is brought into view once the pointer lifts. */
  private isFitDue = false;
  /** The pause ran out while the pad was out of the document. */
  private isOverdue = false;
  private readonly pauseTimer = new Timer();
  private readonly holdTimer = new Timer();
  private frame: number | undefined;

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    // A constructed sheet is allowed under a Content Security Policy that forbids inline styles.
    const style = new CSSStyleSheet();
    style.replaceSync(STYLE);
    root.adoptedStyleSheets = [style];
    const surface = root.appendChild(document.createElement('div'));
    this.sheet = new Sheet(surface);
    // Test environments such as jsdom have none.
    if (typeof ResizeObserver !== 'undefined') new ResizeObserver(() => this.fitWhenIdle()).observe(surface);

    this.tracker = new StrokeTracker(surface, this.sheet.element, {
      start: () => this.startStroke(),
      extend: (points) => this.extendStroke(points),
      rest: () => this.awaitHold(),
      end: (stroke) => this.endStroke(stroke),
      cancel: () => {
        this.settle();
        this.emit('strokecancel');
      },
    });
    adoptEarlyProperties<GesturePad>(this, ['pause', 'holdDelay', 'strokes']);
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
   * A copy of the gesture's finished strokes. Setting it shows a drawing that the next stroke adds to, with no
   * `change` or `gesture` event. Set during a stroke or in a `gesture` listener, it is that gesture's final form, and
   * the next stroke starts another. A stroke in progress is cancelled, and its pointer draws no more until it is lifted.
   */
  get strokes(): Stroke[] {
    return copyStrokes(this.drawn);
  }

  set strokes(strokes: Strokes) {
    const copy = copyStrokes(strokes);
    this.isFinished = this.isDrawing || this.isReportingGesture;
    this.show(copy);
    this.isAsSet = true;
    this.fitWhenIdle();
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
    if (this.isAsSet) return;
    this.isReportingGesture = true;
    this.emit('gesture');
    this.isReportingGesture = false;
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
    this.sheet.showWet(points);
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      if (this.isDrawing) this.emit('draw', this.drawingWith(this.tracker.stroke));
    });
  }

  private awaitHold(): void {
    this.holdTimer.start(this.holdDelay, () => {
      this.tracker.hold();
      this.isHeld = true;
      this.emit('hold', this.drawingWith(this.tracker.stroke));
    });
    if (!this.isHeld) return;
    this.isHeld = false;
    this.emit('holdend', this.drawingWith(this.tracker.stroke));
  }

  private drawingWith(stroke: Stroke): Stroke[] {
    // `finish()` may have been called while this stroke was being drawn.
    return [...(this.isFinished ? [] : this.drawn), [...stroke]];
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
    this.sheet.showWet();
    this.holdTimer.stop();
    this.isHeld = false;
    if (this.isFitDue) this.fitWhenIdle();
    if (!this.isAsSet) this.startPause(this.pause);
  }

  private fitWhenIdle(): void {
    this.isFitDue = this.isDrawing;
    if (!this.isDrawing) this.sheet.fit();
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

  private show(strokes: readonly Stroke[]): void {
    this.stopPause();
    this.drawn = strokes;
    this.isAsSet = false;
    this.sheet.show(strokes);
  }

  private emit(type: OwnEventType, strokes = this.drawn): void {
    this.dispatchEvent(new CustomEvent(type, { detail: detailOf(strokes), bubbles: true, composed: true }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gesture-pad': GesturePad;
  }
}
