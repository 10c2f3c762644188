/** Past this, setTimeout fires at once. */
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** One timeout at a time, whose delay may be Infinity. */
export class Timer {
  private timeout: ReturnType<typeof setTimeout> | undefined;

  start(milliseconds: number, action: () => void): void {
    this.stop();
    if (milliseconds <= LONGEST_TIMEOUT_MS) this.timeout = setTimeout(action, milliseconds);
  }

  stop(): void {
    clearTimeout(this.timeout);
  }
}
