import { english } from '../lists/english.js';
import { TextReader } from '../reader.js';
import { HandwritingDrawing } from './drawing.js';
import type { HandwritingHints } from './types.js';
import { checkInternal, INTERNAL, toDictionary, toDOMString, toUnsignedLong } from './web-idl.js';

const DEFAULT_ALTERNATIVES = 3;
const MOST_ALTERNATIVES = 100;

/** The hint is any string, so it can also name these types of text. */
const TYPED_HINTS = ['email', 'number'] as const;

// A reader keeps nothing between readings, so all recognisers share these.
let [wordReader, codeReader]: (TextReader | undefined)[] = [];
const readerOf = (isPerCharacter: boolean): TextReader =>
  isPerCharacter ? (codeReader ??= new TextReader()) : (wordReader ??= new TextReader({ words: english }));

export class HandwritingRecognizer {
  #isActive = true;

  /** Recognisers come from `navigator.createHandwritingRecognizer`. */
  constructor(key: symbol) {
    checkInternal(key);
    readerOf(false);
  }

  startDrawing(hints?: HandwritingHints): HandwritingDrawing {
    const {
      recognitionType,
      textContext = '',
      alternatives = DEFAULT_ALTERNATIVES,
    } = toDictionary(hints, 'hints');
    const limit = Math.min(toUnsignedLong(alternatives, 'hints.alternatives'), MOST_ALTERNATIVES);
    const hint = toDOMString(recognitionType, 'hints.recognitionType');
    const before = toDOMString(textContext ?? '', 'hints.textContext');
    const reader = () => {
      if (!this.#isActive) throw new DOMException('The recognizer is finished', 'InvalidStateError');
      return readerOf(hint === 'per-character');
    };
    reader();
    return new HandwritingDrawing(INTERNAL, reader, {
      limit,
      before,
      type: TYPED_HINTS.find((type) => type === hint) ?? 'text',
    });
  }

  finish(): void {
    this.#isActive = false;
  }
}
