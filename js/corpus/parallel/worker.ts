// The whole of a worker. The build bundles it into a string, so that no bundler has to find a second file.
import { Corpus, initSync } from '#wasm/sumpaths.js';
import { computeBlock, type Setup, type Task } from './protocol.js';

/** Named by the line that `threads.ts` puts before this script. */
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
    // The caller then does the block itself, and so meets the same error with its own stack.
    port.postMessage(null);
  }
});
