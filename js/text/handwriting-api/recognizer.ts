import { english } from '../lists/english.js';
import { TextReader } from '../reader.js';
import { HandwritingDrawing } from './drawing.js';
import type { HandwritingHints } from './types.js';
import { checkInternal, INTERNAL, toDictionary } from './web-idl.js';

const DEFAULT_ALTERNATIVES = 3;
const MOST_ALTERNATIVES = 100;

// A reader keeps nothing between readings, so all recognisers share these.
let [wordReader, codeReader]: (TextReader | undefined)[] = [];
const readerOf = (recognitionType: unknown): TextReader =>
  recognitionType === 'per-character'
    ? (codeReader ??= new TextReader())
    : (wordReader ??= new TextReader({ words: english }));

export class HandwritingRecognizer {
  private isActive = true;

  /** Recognisers come from `navigator.createHandwritingRecognizer`. */
  constructor(key: symbol) {
    checkInternal(key);
    readerOf('text');
  }

  startDrawing(hints?: HandwritingHints): HandwritingDrawing {
    const { recognitionType, alternatives = DEFAULT_ALTERNATIVES } = toDictionary(hints, 'hints');
    const reader = () => {
      if (!this.isActive) throw new DOMException('The recognizer is finished', 'InvalidStateError');
      return readerOf(recognitionType);
    };
    reader();
    return new HandwritingDrawing(INTERNAL, reader, Math.min(Number(alternatives) >>> 0, MOST_ALTERNATIVES));
  }

  finish(): void {
    this.isActive = false;
  }
}
