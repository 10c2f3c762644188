// Keeps the worker up with the page. It is sent only what has changed, and only when it is free.
import type { Stroke } from 'sumpaths/text';
import type { Mark } from './notebook.js';
import type { Reply, Request } from './protocol.js';

export interface Question {
  marks: Mark[];
  language: string;
  query: string;
  held?: Stroke;
}

export class Reader {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private sent = new Set<number>();
  private asked: Question | undefined;
  private waiting: Question | undefined;

  constructor(onReply: (reply: Reply, question: Question) => void, onFailure: () => void) {
    this.worker.onerror = onFailure;
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      const question = this.asked;
      this.asked = undefined;
      this.send();
      if (question) onReply(data, question);
    };
  }

  get isBusy(): boolean {
    return this.asked !== undefined;
  }

  ask(question: Question): void {
    this.waiting = question;
    this.send();
  }

  private send(): void {
    if (this.isBusy || this.waiting === undefined) return;
    const { marks, ...rest } = this.waiting;
    const ids = new Set(marks.map(({ id }) => id));
    const added = marks
      .filter(({ id }) => !this.sent.has(id))
      .map(({ id, points }): [number, Stroke] => [id, points]);
    this.worker.postMessage({
      ...rest,
      added,
      removed: [...this.sent].filter((id) => !ids.has(id)),
    } satisfies Request);
    [this.sent, this.asked, this.waiting] = [ids, this.waiting, undefined];
  }
}
