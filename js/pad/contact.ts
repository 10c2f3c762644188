// One pointer's time on the pad, and what its hand meant by it: a tap, a rest or a line.
import type { Stroke } from '../ink/strokes.js';
import type { Position } from './projection.js';

/** How far a hand strays when it means to keep still. In pixels of the screen, however the pad is scaled. */
interface Tolerance {
  tap: number;
  rest: number;
}

const PRECISE: Tolerance = { tap: 4, rest: 8 };
/** A fingertip rolls as it lands and lifts. */
const FINGER: Tolerance = { tap: 10, rest: 12 };

const distance = (from: Position, to: Position) => Math.hypot(to[0] - from[0], to[1] - from[1]);

export class Contact {
  /** Every point so far, on the pad. */
  readonly points: Stroke = [];
  private readonly tolerance: Tolerance;
  private isTap = true;
  private latest: Position;
  private rest: { centre: Position; radius: number };

  constructor(
    readonly pointerId: number,
    readonly pointerType: string,
    private readonly landing: Position,
  ) {
    this.tolerance = pointerType === 'touch' ? FINGER : PRECISE;
    this.latest = landing;
    this.rest = { centre: landing, radius: -Infinity };
  }

  /** The points, or only the first while they are no more than the slip of a tap. */
  get stroke(): Stroke {
    return this.isTap ? this.points.slice(0, 1) : this.points;
  }

  /** Returns whether the pointer has left the place where it might have been resting. */
  add(onScreen: Position, [x, y]: Position): boolean {
    const last = this.points.at(-1);
    if (!Number.isFinite(x + y) || (last?.[0] === x && last[1] === y)) return false;
    this.points.push([x, y]);
    this.latest = onScreen;
    this.isTap &&= distance(this.landing, onScreen) <= this.tolerance.tap;
    if (distance(this.rest.centre, onScreen) <= this.rest.radius) return false;
    this.rest = { centre: onScreen, radius: this.tolerance.rest };
    return true;
  }

  /** The rest has become a hold. It now takes a clear move to leave, so that a drifting hand holds once. */
  hold(): void {
    this.rest = { centre: this.latest, radius: 2 * this.tolerance.rest };
  }
}
