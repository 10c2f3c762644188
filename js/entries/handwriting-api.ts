import { install } from '../text/handwriting-api/navigator.js';

export type { HandwritingDrawing } from '../text/handwriting-api/drawing.js';
export type { HandwritingRecognizer } from '../text/handwriting-api/recognizer.js';
export type * from '../text/handwriting-api/globals.js';
export type * from '../text/handwriting-api/types.js';

install();
