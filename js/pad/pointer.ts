// From pointer events to strokes: one pointer at a time, in the surface's own CSS pixels.
import type { Stroke } from '../ink/strokes.js';

export interface StrokeListener {
  start(): void;
  extend(stroke: Stroke): void;
  end(stroke: Stroke): void;
  cancel(): void;
}

export class StrokeTracker {
  private active: { pointerId: number; pointerType: string; stroke: Stroke } | undefined;

  constructor(
    private readonly surface: HTMLElement,
    private readonly listener: StrokeListener,
  ) {
    surface.addEventListener('pointerdown', (event) => this.press(event));
    surface.addEventListener('pointermove', (event) => this.move(event));
    surface.addEventListener('pointerup', (event) => this.lift(event));
    for (const type of ['pointercancel', 'lostpointercapture'] as const) {
      surface.addEventListener(type, (event) => {
        if (event.pointerId === this.active?.pointerId) this.cancel();
      });
    }
  }

  get isDrawing(): boolean {
    return this.active !== undefined;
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
    this.active = { pointerId, pointerType, stroke: [] };
    this.listener.start();
    this.add([event]);
  }

  private move(event: PointerEvent): void {
    if (event.pointerId !== this.active?.pointerId) return;
    // Some browsers lack coalesced events, give none, or give them without a pointer id.
    const coalesced = (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    this.add(coalesced.length > 0 ? coalesced : [event]);
  }

  private lift(event: PointerEvent): void {
    if (event.pointerId !== this.active?.pointerId) return;
    const { stroke } = this.active;
    this.add([event]);
    this.active = undefined;
    this.listener.end(stroke);
  }

  private add(events: PointerEvent[]): void {
    if (this.active === undefined) return;
    const { stroke } = this.active;
    // The box on screen differs from the layout box under a CSS transform or zoom.
    const box = this.surface.getBoundingClientRect();
    const local = (offset: number, shown: number, laidOut: number) =>
      Math.round(100 * offset * (shown > 0 ? laidOut / shown : 1)) / 100;
    for (const { clientX, clientY } of events) {
      const x = local(clientX - box.left, box.width, this.surface.offsetWidth);
      const y = local(clientY - box.top, box.height, this.surface.offsetHeight);
      const last = stroke.at(-1);
      if (Number.isFinite(x + y) && (last?.[0] !== x || last[1] !== y)) stroke.push([x, y]);
    }
    this.listener.extend(stroke);
  }
}
