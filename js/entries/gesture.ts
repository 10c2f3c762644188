export { chainCode, chainPoints, type ChainCodeOptions } from '../ink/chain-code.js';
export type { DollarPoint, Gesture, Point, Stroke, Strokes } from '../ink/strokes.js';
export type { Lattice } from '../lattice/lattice.js';
export type { RecognizeOptions, RecognizerOptions } from '../recognizer/options.js';
export { Recognizer } from '../recognizer/recognizer.js';
export type * from '../recognizer/results.js';
export type { SavedRecognizer } from '../recognizer/saved.js';
