// From pointer events to strokes: one pointer at a time, in the surface's own CSS pixels.
import type { Stroke } from '../ink/strokes.js';
import { Contact } from './contact.js';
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

export class StrokeTracker {
  private readonly projection: Projection;
  private active: Contact | undefined;

  constructor(
    private readonly surface: HTMLElement,
    private readonly listener: StrokeListener,
  ) {
    this.projection = new Projection(surface);
    surface.addEventListener('pointerdown', (event) => this.press(event));
    surface.addEventListener('pointermove', (event) => this.move(event));
    surface.addEventListener('pointerup', (event) => this.lift(event));
    for (const type of ['pointercancel', 'lostpointercapture'] as const) {
      surface.addEventListener(type, (event) => {
        if (event.pointerId === this.active?.pointerId) this.cancel();
      });
    }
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
    this.active = undefined;
    this.listener.cancel();
  }

  private press(event: PointerEvent): void {
    const { button, pointerId, pointerType } = event;
    if (button !== 0) return;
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
    this.active = new Contact(pointerId, pointerType, onScreen(event));
    this.listener.start();
    this.add([event]);
  }

  private move(event: PointerEvent): void {
    if (event.pointerId !== this.active?.pointerId) return;
    if (releasesMainButton(event)) return this.lift(event);
    // Some browsers lack coalesced events, give none, or give them without a pointer id.
    const coalesced = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    this.add(coalesced.length > 0 ? coalesced : [event]);
  }

  private lift(event: PointerEvent): void {
    if (event.pointerId !== this.active?.pointerId) return;
    this.add([event]);
    const { stroke } = this.active;
    this.active = undefined;
    this.listener.end(stroke);
  }

  private add(events: PointerEvent[]): void {
    const contact = this.active;
    if (contact === undefined) return;
    const toSurface = this.projection.measure();
    const pointsBefore = contact.points.length;
    const moves = events.map(onScreen).map((position) => contact.add(position, toSurface(position)));
    if (contact.points.length > pointsBefore) this.listener.extend(contact.points);
    if (moves.includes(true)) this.listener.rest();
  }
}
