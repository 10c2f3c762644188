import type { Gesture } from '../ink/strokes.js';
import type { RecognizerOptions } from './options.js';

/** What `JSON.stringify(recognizer)` saves: the options, and the strokes as they were given. */
export interface SavedRecognizer {
  format: 'sumpaths-recognizer';
  version: number;
  /** JSON has no Infinity, so that θ is saved as a string. */
  options: Omit<RecognizerOptions, 'theta'> & { theta?: number | 'Infinity' };
  templates: Gesture[];
}
