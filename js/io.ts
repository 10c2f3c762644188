export type { Gesture } from './ink/strokes.js';
export { readGestures } from './io/gestures.js';
export { readTable } from './io/table.js';
export { ReadError, type FileContents } from './io/text.js';
