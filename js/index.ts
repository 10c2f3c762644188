export { Corpus, type Measure, type Neighbor } from './corpus.js';
export * from './gesture.js';
export { paintLattice, type Canvas } from './paint.js';
export type { Sequence } from './sequence/alphabet.js';
export type { Costs } from './sequence/costs.js';
export { lattice, sopDistance, type SopOptions } from './sop.js';
