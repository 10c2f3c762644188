import { inflateSync } from 'fflate';

/** Base64 hides a module's patterns from a server's gzip, so it is deflated first. That saves a fifth. */
function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return inflateSync(bytes);
}

/** Compiles an embedded module, and says what stands in the way if that fails. */
export function compile(base64: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(decode(base64));
  } catch (cause) {
    const needs =
      "WebAssembly with SIMD, and 'wasm-unsafe-eval' in the script-src of any Content Security Policy";
    throw new Error(`sumpaths could not start. It needs ${needs}. ${String(cause)}`, { cause });
  }
}
