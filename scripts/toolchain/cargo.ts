/** The native crates, with `serde` and the word lists. Commands that all select them this way share what cargo has compiled. */
export const NATIVE_CRATES = [
  '--workspace',
  '--exclude',
  'sumpaths-wasm',
  '--exclude',
  'inflater',
  '--features',
  'serde,english,french,german,spanish',
];
