// The layers of docs/architecture.md. A folder imports from its own files and from earlier rows only.

export const RUST_LAYERS = [
  ['base'],
  ['sequence', 'saved'],
  ['lattice'],
  ['measures'],
  ['ink', 'network'],
  ['corpus', 'gesture', 'text'],
  ['learn'],
  ['wasm'],
];

export const TYPESCRIPT_LAYERS = [
  ['js/runtime'],
  ['js/sequence', 'js/ink'],
  ['js/lattice'],
  ['js/measures'],
  ['js/corpus', 'js/recognizer', 'js/text'],
  ['js/learn', 'js/io', 'js/pad', 'js/templates'],
  ['js/input'],
  ['js/entries'],
  ['scripts'],
  ['www'],
  ['tests/support'],
  ['benches'],
  ['tests/node'],
  ['tests/browser'],
  ['tests/packaging'],
];
