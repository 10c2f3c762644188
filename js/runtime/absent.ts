/** Replaces `embedded.ts` in the slim entries, which embed no module. */
export function ownModule(): WebAssembly.Module {
  throw new Error(
    `${WASM_MODULE.slimEntry} has no wasm yet. First: await init(url), with the URL of '${WASM_MODULE.file}'`,
  );
}
