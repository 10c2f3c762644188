import packed from '#wasm/sumpaths.lzma';
import { unpack } from './lzma.js';
import { cannotStart } from './needs.js';

/** The module that an entry carries. Base64 hides its patterns from a server's gzip, so it is packed first. */
export function ownModule(): WebAssembly.Module {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  try {
    return new WebAssembly.Module(unpack(bytes));
  } catch (cause) {
    throw cannotStart(cause);
  }
}
