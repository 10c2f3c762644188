// Guesses at an unfinished drawing in a worker. The first guess prepares every template's prefixes, which on the page
// itself would freeze the ink.
import type { Gesture, Stroke } from 'sumpaths';
import type { Reply, Request } from './guess-worker.js';

export class Guesser {
  private readonly worker = new Worker(new URL('./guess-worker.ts', import.meta.url), { type: 'module' });
  /** Only the latest request waits for the worker. */
  private waiting: Required<Request> | undefined;
  private templatesSent: Gesture[] | undefined;
  private isBusy = false;
  private isWanted = false;

  constructor(onGuess: (guess: Reply) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.isBusy = false;
      if (this.isWanted) onGuess(data);
      this.send();
    };
  }

  guess(strokes: Stroke[], templates: Gesture[]): void {
    this.waiting = { strokes, templates };
    this.send();
  }

  /** Drops any answer that is still to come. */
  cancel(): void {
    [this.isWanted, this.waiting] = [false, undefined];
  }

  private send(): void {
    if (this.isBusy || this.waiting === undefined) return;
    const { strokes, templates } = this.waiting;
    this.worker.postMessage(templates === this.templatesSent ? { strokes } : { strokes, templates });
    [this.isBusy, this.isWanted, this.waiting, this.templatesSent] = [true, true, undefined, templates];
  }
}
