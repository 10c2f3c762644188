/** The writing hand is taken to be on the screen for this long after the pen was last seen. */
const PEN_MEMORY_MS = 1500;
/** In CSS pixels. */
const WIDEST_FINGERTIP = 60;

/** Palm rejection. Until a pen has been seen, every touch is a finger. */
export class PalmRejection {
  private penSeenAt: number | undefined;

  /** Takes note of any pointer event, so that a hovering pen counts too. */
  observe({ pointerType, timeStamp }: PointerEvent): void {
    if (pointerType === 'pen') this.penSeenAt = timeStamp;
  }

  /** Whether a touch lands soon after the pen, while another touch is down, or too broadly for a fingertip. */
  rejects({ pointerType, timeStamp, isPrimary, width, height }: PointerEvent): boolean {
    if (pointerType !== 'touch' || this.penSeenAt === undefined) return false;
    const isSoon = timeStamp - this.penSeenAt < PEN_MEMORY_MS;
    return isSoon || !isPrimary || Math.max(width, height) > WIDEST_FINGERTIP;
  }
}
