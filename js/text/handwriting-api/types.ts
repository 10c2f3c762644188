// The dictionaries of the Handwriting Recognition API: https://wicg.github.io/handwriting-recognition/

export interface HandwritingModelConstraint {
  /** BCP 47 tags, all of which must be read. */
  languages: Iterable<string>;
}

export interface HandwritingRecognizerQueryResult {
  textAlternatives: boolean;
  textSegmentation: boolean;
  hints: {
    recognitionType: ('text' | 'per-character')[];
    inputType: ('mouse' | 'stylus' | 'touch')[];
    textContext: boolean | null;
    alternatives: boolean;
  };
}

export interface HandwritingHints {
  /** `'text'` prefers English words, and `'per-character'` is for codes. `'email'` and `'number'` read only such text. */
  recognitionType?: string;
  inputType?: string;
  /** The text before the writing. A prediction starts with a space if it needs one. */
  textContext?: string;
  /** The most predictions to give. 3 by default. */
  alternatives?: number;
}

export interface HandwritingPoint {
  x: number;
  y: number;
  t?: number;
}

export interface HandwritingDrawingSegment {
  strokeIndex: number;
  beginPointIndex: number;
  endPointIndex: number;
}

export interface HandwritingSegment {
  grapheme: string;
  beginIndex: number;
  endIndex: number;
  drawingSegments: HandwritingDrawingSegment[];
}

export interface HandwritingPrediction {
  text: string;
  segmentationResult: HandwritingSegment[];
}
