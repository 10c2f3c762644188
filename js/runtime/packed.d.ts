// The build makes these files.
declare module '#wasm/sumpaths.packed' {
  const base64: string;
  export default base64;
}

declare module '#unpacker.wasm' {
  const base64: string;
  export default base64;
}
