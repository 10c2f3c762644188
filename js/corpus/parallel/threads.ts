// Web Workers and Node's worker threads, behind one interface. Neither needs shared memory.
import { nodeModule } from '../../runtime/node.js';
import type { Block, Setup, Task } from './protocol.js';

/** The text of `worker.ts`, which the build puts here. */
declare const WORKER_SOURCE: string;

export interface Thread {
  /** Gives null if the thread failed, or was stopped. */
  run(task: Task): Promise<Block | null>;
  stop(): void;
}

export const cores = (): number =>
  nodeModule('node:os')?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 1;

function spawn(onReply: (block: Block | null) => void): Pick<Worker, 'postMessage' | 'terminate'> {
  const threads = nodeModule('node:worker_threads');
  if (threads) {
    const port = "const port = process.getBuiltinModule('node:worker_threads').parentPort;";
    const worker = new threads.Worker(port + WORKER_SOURCE, { eval: true, execArgv: [] });
    worker.on('message', (block) => onReply(block as Block | null));
    for (const event of ['error', 'exit']) worker.on(event, () => onReply(null));
    return worker;
  }
  const url = URL.createObjectURL(
    new Blob(['const port = self;', WORKER_SOURCE], { type: 'text/javascript' }),
  );
  try {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Block | null>) => onReply(data);
    worker.onerror = worker.onmessageerror = () => onReply(null);
    return worker;
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Undefined if no thread can be started, as under a strict Content Security Policy or for a measure with a callback. */
export function startThread(setup: Setup): Thread | undefined {
  let reply: (block: Block | null) => void = () => {};
  let worker: ReturnType<typeof spawn> | undefined;
  try {
    worker = spawn((block) => reply(block));
    worker.postMessage(setup);
  } catch {
    return void worker?.terminate();
  }
  let isStopped = false;
  return {
    run: (task) =>
      new Promise((resolve) => {
        // A Web Worker that has been terminated sends no event at all.
        if (isStopped) return resolve(null);
        reply = resolve;
        worker.postMessage(task);
      }),
    stop() {
      isStopped = true;
      worker.terminate();
      reply(null);
    },
  };
}
