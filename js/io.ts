export type { Gesture } from './ink/strokes.js';
export { readGestures } from './io/gestures.js';
export { ReadError, type FileContents } from './io/text.js';
