// The build points `#wasm` at the entry's bindings, and `#module` at `embedded.ts` or, for a slim entry, `absent.ts`.
import { ownModule } from '#module';
import * as bindings from '#wasm/sumpaths.js';

export { bindings };

let started: { module: WebAssembly.Module; memory: WebAssembly.Memory } | undefined;

function startOnce(source: () => WebAssembly.Module) {
  if (started === undefined) {
    const module = source();
    started = { module, memory: bindings.initSync({ module }).memory };
  }
  return started;
}

/** Starts the module on first use, so that importing costs nothing. Call it before any binding. */
export const start = (source = ownModule): WebAssembly.Memory => startOnce(source).memory;

/** The compiled module, to share with workers. */
export const compiled = (): WebAssembly.Module => startOnce(ownModule).module;
