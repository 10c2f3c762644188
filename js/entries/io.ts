export type { Gesture } from '../ink/strokes.js';
export {
  readGestures,
  streamGestures,
  type FileStream,
  type GestureFileOptions,
} from '../io/gestures/read.js';
export type { SequenceFileOptions } from '../io/sequences/options.js';
export { readSequences } from '../io/sequences/read.js';
export type { SequenceRecord } from '../io/sequences/record.js';
export { readTable } from '../io/substitution-table.js';
export type { FileContents } from '../io/text/decode.js';
export { ReadError } from '../io/text/errors.js';
