// What the build gives to each entry.
declare module '#wasm/sumpaths.deflate' {
  const base64: string;
  export default base64;
}

declare module '#inflater/sumpaths_bg.wasm' {
  const base64: string;
  export default base64;
}

declare const WASM_MODULE: {
  /** The import path of its file, such as `sumpaths/text.wasm`. */
  file: string;
  /** The import path of the entry that takes that file. */
  slimEntry: string;
  /** The names of its exports, joined by commas. They tell it from the other modules. */
  exports: string;
  /** In bytes. */
  size: number;
};
