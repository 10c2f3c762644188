/** Says what stands in the way of compiling the module. */
export function cannotStart(cause: unknown): Error {
  const needs =
    "WebAssembly with SIMD, and 'wasm-unsafe-eval' in the script-src of any Content Security Policy";
  return new Error(`sumpaths could not start. It needs ${needs}. ${String(cause)}`, { cause });
}
