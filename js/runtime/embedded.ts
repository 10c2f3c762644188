import deflated from '#wasm/sumpaths.deflate';
import inflate from 'tiny-inflate';
import { cannotStart } from './needs.js';
import { nodeModule } from './node.js';

/** The embedded module is deflated, because base64 hides its patterns from a server's compression. */
function ownBytes(): Uint8Array<ArrayBuffer> {
  // Node's own inflater is several times faster than one in JavaScript that has not warmed up.
  const [zlib, buffer] = [nodeModule('node:zlib'), nodeModule('node:buffer')];
  if (zlib && buffer) return zlib.inflateRawSync(buffer.Buffer.from(deflated, 'base64'));
  const characters = atob(deflated);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return inflate(bytes, new Uint8Array(WASM_MODULE.size));
}

export function ownModule(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(ownBytes());
  } catch (cause) {
    throw cannotStart(cause);
  }
}
