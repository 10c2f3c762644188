import { HandwritingDrawing } from './drawing.js';
import { HandwritingRecognizer } from './recognizer.js';
import { HandwritingStroke } from './stroke.js';
import type { HandwritingModelConstraint, HandwritingRecognizerQueryResult } from './types.js';
import { INTERNAL, nextTask, toDictionary, toStrings } from './web-idl.js';

function isEnglish(tag: string): boolean {
  try {
    const { language, script = 'Latn' } = new Intl.Locale(tag);
    return language === 'en' && script === 'Latn';
  } catch {
    return false;
  }
}

async function isSatisfied(constraint: unknown): Promise<boolean> {
  const languages = toStrings(toDictionary(constraint, 'constraint').languages, 'constraint.languages');
  await nextTask();
  return languages.length > 0 && languages.every(isEnglish);
}

const methods = {
  async queryHandwritingRecognizer(
    constraint: HandwritingModelConstraint,
  ): Promise<HandwritingRecognizerQueryResult | null> {
    if (!(await isSatisfied(constraint))) return null;
    return {
      textAlternatives: true,
      textSegmentation: true,
      hints: {
        recognitionType: ['text', 'per-character'],
        inputType: ['mouse', 'stylus', 'touch'],
        textContext: true,
        alternatives: true,
      },
    };
  },

  async createHandwritingRecognizer(constraint: HandwritingModelConstraint): Promise<HandwritingRecognizer> {
    if (!(await isSatisfied(constraint)))
      throw new DOMException("Only English is read: languages must be such as ['en']", 'NotSupportedError');
    try {
      return new HandwritingRecognizer(INTERNAL);
    } catch (error) {
      throw new DOMException(String(error), 'OperationError');
    }
  },
};

/** Defines the API, unless the browser has it or there is no `navigator`. */
export function install(): void {
  if (typeof navigator === 'undefined' || 'createHandwritingRecognizer' in navigator) return;
  // A test's navigator is often a plain object, whose prototype is that of every object.
  const host: object = navigator;
  const isNative = typeof Navigator === 'function' && host instanceof Navigator;
  Object.assign(isNative ? Navigator.prototype : host, methods);
  for (const [name, value] of Object.entries({
    HandwritingStroke,
    HandwritingDrawing,
    HandwritingRecognizer,
  }))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}
