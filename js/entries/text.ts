export type { Point, Stroke, StrokeInput, Strokes } from '../ink/strokes.js';
export type { WeightedWord } from '../text/packed-words.js';
export { TextReader, type ReadOptions, type TextReaderOptions, type TextType } from '../text/reader.js';
export { InkPage, type FindOptions } from '../text/ink-page.js';
export type { ResultOptions } from '../text/reading.js';
export type * from '../text/results.js';
export type { Words } from '../text/words.js';
