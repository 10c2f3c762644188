/** Stands in for `embedded.ts` in the entry that carries no module. */
export function ownModule(): WebAssembly.Module {
  throw new Error(
    "sumpaths/slim has no wasm yet. First: await init(url), with the URL of 'sumpaths/sumpaths.wasm'",
  );
}
