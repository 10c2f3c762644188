// Long work runs in a worker, which reports as it goes and is simply ended to stop it.
import { byId, element, messageOf } from './dom.js';

type Message<Report> = { report: Report; done: number } | { error: string } | { isOver: true };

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
        (error) => send({ error: messageOf(error) }),
      );
  });
}

/** In a page with #progress, #stop, #status and #error: one piece of work at a time. */
export class Job<Request, Report> {
  private readonly progress = byId('progress', HTMLProgressElement);
  private readonly stopButton = byId('stop', HTMLButtonElement);
  private worker: Worker | undefined;

  constructor(private readonly spawn: () => Worker) {
    this.stopButton.addEventListener('click', () => this.end('Stopped.'));
  }

  start(request: Request, show: (report: Report) => void): void {
    this.end('Working…');
    [this.progress.value, this.stopButton.disabled, element('error').hidden] = [0, false, true];
    const worker = (this.worker = this.spawn());
    worker.onerror = () => this.fail('The worker could not run.');
    worker.onmessage = ({ data }: MessageEvent<Message<Report>>) => {
      if (worker !== this.worker) return;
      if ('error' in data) return this.fail(data.error);
      this.progress.value = 'report' in data ? data.done : 1;
      if ('report' in data) show(data.report);
      else this.end('Done.');
    };
    worker.postMessage(request);
  }

  fail(message: string): void {
    this.end('');
    Object.assign(element('error'), { textContent: message, hidden: false });
  }

  private end(status: string): void {
    this.worker?.terminate();
    [this.worker, this.stopButton.disabled, element('status').textContent] = [undefined, true, status];
  }
}
