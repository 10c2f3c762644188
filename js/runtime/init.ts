import { wrongType } from './arguments.js';
import { start } from './core.js';
import { cannotStart } from './needs.js';
import { nodeModule } from './node.js';

/** A slim entry's wasm file: its URL, its bytes, or the compiled module. */
export type WasmSource = string | URL | Response | ArrayBuffer | ArrayBufferView | WebAssembly.Module;

const MAGIC = '\0asm';

async function bytesOf(source: unknown): Promise<Uint8Array<ArrayBuffer>> {
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength).slice();
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (typeof source === 'string' || source instanceof URL) {
    const files = String(source).startsWith('file:') && nodeModule('node:fs');
    return files ? files.readFileSync(new URL(source)) : bytesOf(await fetch(source));
  }
  if (!(source instanceof Response))
    throw wrongType('source', 'a URL, a Response, bytes or a compiled module', source);
  if (!source.ok) throw new Error(`sumpaths could not load ${source.url}: status ${source.status}`);
  return new Uint8Array(await source.arrayBuffer());
}

async function compile(source: unknown): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const bytes = await bytesOf(source);
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== MAGIC)
    throw new TypeError('source is not a wasm file');
  return WebAssembly.compile(bytes).catch((cause) => Promise.reject(cannotStart(cause)));
}

/**
 * Starts a slim entry, which embeds no wasm. Every other call is synchronous once this has resolved. `sumpaths/slim` takes
 * `sumpaths/sumpaths.wasm`, `sumpaths/text/slim` takes `sumpaths/text.wasm`, and so on.
 *
 * @example
 * await init(new URL('sumpaths.wasm', import.meta.url));
 */
export async function init(source: WasmSource | PromiseLike<WasmSource>): Promise<void> {
  const module = await compile(await source);
  const exports = WebAssembly.Module.exports(module).map(({ name }) => name);
  if (exports.join() !== WASM_MODULE.exports)
    throw new TypeError(`source is a wasm file, but not this version's '${WASM_MODULE.file}'`);
  start(() => module);
}
