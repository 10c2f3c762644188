// The build points `#wasm` at the full module or the smaller one, whichever an entry needs.
import * as bindings from '#wasm/sumpaths.js';
import embedded from '#wasm/sumpaths.deflated';
import { compile } from './compile.js';

export { bindings };

let memory: WebAssembly.Memory | undefined;

/** Starts the module on first use, so that importing costs nothing. Call it before any binding. */
export function start(): WebAssembly.Memory {
  return (memory ??= bindings.initSync({ module: compile(embedded) }).memory);
}
