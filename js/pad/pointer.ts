// From pointer events to strokes: one pointer at a time, in the sheet's own CSS pixels.
import type { Stroke } from '../ink/strokes.js';
import { Contact } from './contact.js';
import { PalmRejection } from './palm.js';
import { Projection, type Position } from './projection.js';

export interface StrokeListener {
  start(): void;
  extend(points: Stroke): void;
  /** The pointer is in a new place, where it may be coming to rest. */
  rest(): void;
  end(stroke: Stroke): void;
  cancel(): void;
}

const onScreen = ({ clientX, clientY }: PointerEvent): Position => [clientX, clientY];

/** `pointerup` waits for the last button, so letting go of the main one before another comes as a move. */
const releasesMainButton = ({ button, buttons }: PointerEvent) =>
  button === 0 && buttons !== 0 && (buttons & 1) === 0;

const FOLLOWED = ['pointermove', 'pointerup', 'pointercancel'] as const;

export class StrokeTracker {
  private readonly projection: Projection;
  private readonly palms = new PalmRejection();
  private active: Contact | undefined;
  /** Removes the listeners of the stroke in progress. */
  private following: AbortController | undefined;
  private lastEvent: PointerEvent | undefined;

  constructor(
    private readonly surface: HTMLElement,
    sheet: HTMLElement,
    private readonly listener: StrokeListener,
  ) {
    this.projection = new Projection(sheet);
    surface.addEventListener('pointerdown', (event) => this.press(event));
    for (const type of FOLLOWED) surface.addEventListener(type, (event) => this.follow(event));
    // Or Chromium takes a fast stroke for a fling, and spends the next tap on stopping it.
    surface.addEventListener('touchmove', (event) => event.cancelable && event.preventDefault(), {
      passive: false,
    });
    // A menu, from a second button or a long press, would swallow the end of the stroke.
    surface.addEventListener('contextmenu', (event) => {
      if (this.isDrawing || event.pointerType === 'touch') event.preventDefault();
    });
  }

  get isDrawing(): boolean {
    return this.active !== undefined;
  }

  /** The stroke in progress, as it would be if the pointer were lifted now. */
  get stroke(): Stroke {
    return this.active?.stroke ?? [];
  }

  /** Takes the pointer to be held where it is. */
  hold(): void {
    this.active?.hold();
  }

  /** Drops the stroke in progress, if there is one. */
  cancel(): void {
    if (this.active === undefined) return;
    this.release();
    this.listener.cancel();
  }

  private release(): void {
    this.active = undefined;
    this.following?.abort();
  }

  private press(event: PointerEvent): void {
    const { button, pointerId, pointerType } = event;
    this.palms.observe(event);
    if (button !== 0 || this.palms.rejects(event)) return;
    // A palm often lands just before the pen does, so a pen takes over from a touch.
    const takesOver = pointerType === 'pen' && this.active?.pointerType === 'touch';
    if (takesOver || pointerId === this.active?.pointerId) this.cancel();
    if (this.active) return;
    event.preventDefault();
    try {
      this.surface.setPointerCapture(pointerId);
    } catch {
      // An event made by a script has no pointer to capture, and still draws.
    }
    // An ancestor may capture the pointer, and then its events pass through the document but miss the surface.
    const { signal } = (this.following = new AbortController());
    for (const type of FOLLOWED)
      this.surface.ownerDocument.addEventListener(type, (next) => this.follow(next), {
        capture: true,
        signal,
      });
    this.active = new Contact(pointerId, pointerType, onScreen(event));
    this.listener.start();
    this.add([event]);
  }

  private follow(event: PointerEvent): void {
    if (event === this.lastEvent) return;
    this.lastEvent = event;
    this.palms.observe(event);
    if (event.pointerId !== this.active?.pointerId) return;
    if (event.type === 'pointercancel') return this.cancel();
    if (event.type === 'pointerup' || releasesMainButton(event)) return this.lift(event);
    // Some browsers lack coalesced events, give none, or give them without a pointer id.
    const coalesced = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    this.add(coalesced.length > 0 ? coalesced : [event]);
  }

  private lift(event: PointerEvent): void {
    this.add([event]);
    // A listener may have cancelled the stroke on its last point.
    if (!this.isDrawing) return;
    const { stroke } = this;
    this.release();
    this.listener.end(stroke);
  }

  private add(events: PointerEvent[]): void {
    const contact = this.active;
    if (contact === undefined) return;
    const toSheet = this.projection.measure();
    const pointsBefore = contact.points.length;
    const moves = events.map(onScreen).map((position) => contact.add(position, toSheet(position)));
    if (contact.points.length > pointsBefore) this.listener.extend(contact.points);
    if (moves.includes(true)) this.listener.rest();
  }
}
