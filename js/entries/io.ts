export type { Gesture } from '../ink/strokes.js';
export { readGestures } from '../io/gestures.js';
export { readSequences, type SequenceFileOptions, type SequenceRecord } from '../io/sequences.js';
export { readTable } from '../io/table.js';
export { ReadError, type FileContents } from '../io/text.js';
