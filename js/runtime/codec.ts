interface Codec {
  memory: WebAssembly.Memory;
  reserve: (size: number) => number;
  convert: (address: number, size: number) => number;
}

/** Puts some bytes through the wasm of `codec/pack.rs` or `codec/unpack.rs`. */
export function convert(codec: BufferSource, input: Uint8Array): Uint8Array<ArrayBuffer> {
  const instance = new WebAssembly.Instance(new WebAssembly.Module(codec));
  const { memory, reserve, convert } = instance.exports as unknown as Codec;
  const address = reserve(input.length);
  new Uint8Array(memory.buffer).set(input, address);
  const result = convert(address, input.length);
  return new Uint8Array(memory.buffer, result + 4, new DataView(memory.buffer).getUint32(result, true));
}
