// Long work runs in a worker, which reports as it goes and is simply ended to stop it.
import { byId, element, messageOf, onClick } from './dom.js';
import { warn } from './messages.js';

type Message<Report> =
  { report: Report; done: number } | { error: string; isPastLimit: boolean } | { isOver: true };

/** In a worker: runs `work` on the page's request. `report` takes the share that is done too. */
export function serve<Request, Report>(
  work: (request: Request, report: (report: Report, done: number) => void) => unknown,
): void {
  const send = (message: Message<Report>) => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    Promise.resolve()
      .then(() => work(data, (report, done) => send({ report, done })))
      .then(
        () => send({ isOver: true }),
        (error) => send({ error: messageOf(error), isPastLimit: error instanceof RangeError }),
      );
  });
}

/** In a page with #run, #stop, #progress, #status and #error: one piece of work at a time. */
export class Job<Request, Report> {
  private readonly progress = byId('progress', HTMLProgressElement);
  private readonly stopButton: HTMLButtonElement;
  private worker: Worker | undefined;

  /** `pastLimit` says what to do when the library refuses the work as too large. */
  constructor(
    private readonly spawn: () => Worker,
    private readonly pastLimit: string,
  ) {
    const again = `Stopped. Press ${element('run').textContent} to start again.`;
    this.stopButton = onClick('stop', () => this.end(again));
  }

  start(request: Request, show: (report: Report) => void): void {
    this.reset('Working…');
    this.stopButton.disabled = false;
    const worker = (this.worker = this.spawn());
    worker.onerror = () => this.fail('The work could not start. Check your connection, and try again.');
    worker.onmessage = ({ data }: MessageEvent<Message<Report>>) => {
      if (worker !== this.worker) return;
      if ('error' in data)
        return this.fail(data.isPastLimit ? `${this.pastLimit} (${data.error})` : data.error);
      this.progress.value = 'report' in data ? data.done : 1;
      if ('report' in data) show(data.report);
      else this.end('Done.');
    };
    worker.postMessage(request);
  }

  /** Ends any work, and clears its progress and error. */
  reset(status = ''): void {
    this.end(status);
    this.progress.value = 0;
    warn('error');
  }

  fail(message: string): void {
    this.reset();
    warn('error', message);
  }

  private end(status: string): void {
    this.worker?.terminate();
    [this.worker, this.stopButton.disabled, element('status').textContent] = [undefined, true, status];
  }
}
