// The script of a worker. The build bundles it into a string, so that no bundler has to find a second file.
import { Corpus, initSync } from '#wasm/sumpaths.js';
import { computeBlock, type Setup, type Task } from './protocol.js';

/** Defined by the line that `threads.ts` puts before this script. */
declare const port: MessagePort;

let setup: Setup;
let corpus: Corpus | undefined;

port.addEventListener('message', ({ data }: MessageEvent<Setup | Task>) => {
  if (!Array.isArray(data)) return void (setup = data);
  try {
    initSync({ module: setup.module });
    const block = computeBlock((corpus ??= new Corpus(...setup.corpus)), data);
    port.postMessage(block, [block.rows.buffer]);
  } catch {
    // The calling thread then computes the block itself, so the same error is thrown with a useful stack.
    port.postMessage(null);
  }
});
