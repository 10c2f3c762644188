import unpacker from '#unpacker.wasm';
import packed from '#wasm/sumpaths.packed';
import { convert } from './codec.js';
import { cannotStart } from './needs.js';

/** The module that an entry carries. Base64 hides its patterns from a server's gzip, so it is packed first. */
export function ownModule(): WebAssembly.Module {
  const codec = Uint8Array.from(atob(unpacker), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Module(convert(codec, new TextEncoder().encode(packed)));
  } catch (cause) {
    throw cannotStart(cause);
  }
}
