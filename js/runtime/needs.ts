/** An error that says why the module could not be compiled, and what to do about it. */
export function cannotStart(cause: unknown): Error {
  const remedy = String(cause).includes('disallowed by embedder')
    ? `This host forbids compiling wasm from bytes, as Cloudflare Workers do. Import from '${WASM_MODULE.slimEntry}', and give its init() the module that you import from '${WASM_MODULE.file}'`
    : "It needs WebAssembly with SIMD, and 'wasm-unsafe-eval' in the script-src of any Content Security Policy";
  return new Error(`sumpaths could not start. ${remedy}. ${String(cause)}`, { cause });
}
