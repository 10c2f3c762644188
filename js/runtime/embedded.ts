import { inflate, initSync } from '#inflater/sumpaths.js';
import inflater from '#inflater/sumpaths_bg.wasm';
import deflated from '#wasm/sumpaths.deflate';
import { cannotStart } from './needs.js';
import { nodeModule } from './node.js';

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> }).fromBase64?.(text);
  if (native) return native;
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

/** The embedded module is deflated, because base64 hides its patterns from a server's compression. */
function ownBytes(): Uint8Array<ArrayBuffer> {
  const [zlib, buffer] = [nodeModule('node:zlib'), nodeModule('node:buffer')];
  if (zlib && buffer) return zlib.inflateRawSync(buffer.Buffer.from(deflated, 'base64'));
  initSync({ module: fromBase64(inflater) });
  return inflate(fromBase64(deflated), WASM_MODULE.size) as Uint8Array<ArrayBuffer>;
}

export function ownModule(): WebAssembly.Module {
  try {
    return new WebAssembly.Module(ownBytes());
  } catch (cause) {
    throw cannotStart(cause);
  }
}
