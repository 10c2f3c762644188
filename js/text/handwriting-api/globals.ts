import type { HandwritingRecognizer } from './recognizer.js';
import type { HandwritingStroke as Stroke } from './stroke.js';
import type { HandwritingModelConstraint, HandwritingRecognizerQueryResult } from './types.js';

declare global {
  interface Navigator {
    queryHandwritingRecognizer(
      constraint: HandwritingModelConstraint,
    ): Promise<HandwritingRecognizerQueryResult | null>;
    createHandwritingRecognizer(constraint: HandwritingModelConstraint): Promise<HandwritingRecognizer>;
  }
  type HandwritingStroke = Stroke;
  var HandwritingStroke: typeof Stroke;
}
