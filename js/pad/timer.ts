const LONGEST_STEP_MS = 100;
const FEWEST_STEPS = 4;

/**
 * One timeout at a time, whose delay may be Infinity. It waits in short steps, so that a spell in which the page is
 * blocked counts as one step, and the pointer events that queued up meanwhile arrive before it runs out.
 */
export class Timer {
  private timeout: ReturnType<typeof setTimeout> | undefined;

  start(milliseconds: number, action: () => void): void {
    this.stop();
    if (milliseconds === Infinity) return;
    const step = Math.ceil(Math.min(LONGEST_STEP_MS, milliseconds / FEWEST_STEPS));
    const wait = (left: number) => {
      this.timeout = left <= step ? setTimeout(action, left) : setTimeout(() => wait(left - step), step);
    };
    wait(milliseconds);
  }

  stop(): void {
    clearTimeout(this.timeout);
  }
}
