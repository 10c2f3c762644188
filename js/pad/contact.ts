// One pointer from press to release: its points, whether they are a tap, and whether it is resting.
import type { Stroke } from '../ink/strokes.js';
import type { Position } from './projection.js';

// Distances are in pixels of the screen, however the pad is scaled.

/** How far any pointer may slip in a tap. */
const TAP_SLIP = 4;
/** A fingertip rolls further as it lands or lifts, but in one jump, where a comma is drawn in several steps. */
const FINGER_ROLL = { reach: 10, besidesJump: 2 };
const REST_RADIUS = { precise: 8, finger: 12 };

const distance = (from: Position, to: Position) => Math.hypot(to[0] - from[0], to[1] - from[1]);

export class Contact {
  /** Every point so far, in the strokes' coordinates. */
  readonly points: Stroke = [];
  private readonly restRadius: number;
  /** The furthest that the pointer has been from where it landed. */
  private reach = 0;
  private longestStep = 0;
  private latest: Position;
  private rest: { centre: Position; radius: number };

  constructor(
    readonly pointerId: number,
    readonly pointerType: string,
    private readonly landing: Position,
  ) {
    this.restRadius = pointerType === 'touch' ? REST_RADIUS.finger : REST_RADIUS.precise;
    this.latest = landing;
    this.rest = { centre: landing, radius: -Infinity };
  }

  /** The points, or only the first while they are no more than the slip of a tap. */
  get stroke(): Stroke {
    const { reach, longestStep } = this;
    const isRoll = reach <= FINGER_ROLL.reach && reach - longestStep <= FINGER_ROLL.besidesJump;
    const isTap = reach <= TAP_SLIP || (this.pointerType === 'touch' && isRoll);
    return isTap ? this.points.slice(0, 1) : this.points;
  }

  /** Returns whether the pointer has left the place where it might have been resting. */
  add(onScreen: Position, [x, y]: Position): boolean {
    const last = this.points.at(-1);
    if (!Number.isFinite(x + y) || (last?.[0] === x && last[1] === y)) return false;
    this.points.push([x, y]);
    this.reach = Math.max(this.reach, distance(this.landing, onScreen));
    this.longestStep = Math.max(this.longestStep, distance(this.latest, onScreen));
    this.latest = onScreen;
    if (distance(this.rest.centre, onScreen) <= this.rest.radius) return false;
    this.rest = { centre: onScreen, radius: this.restRadius };
    return true;
  }

  /** The rest has become a hold. It now takes a clear move to leave, so that a drifting hand holds once. */
  hold(): void {
    this.rest = { centre: this.latest, radius: 2 * this.restRadius };
  }
}
