// The saved form of a recogniser. It keeps the strokes as they were given and nothing derived from them, so
// that any later release can derive its own features.
import { isObject, readArray, readString, within, wrongType } from '../runtime/arguments.js';
import type { Gesture } from '../ink/strokes.js';
import { openSaved } from '../runtime/saved.js';
import { readRecognizerOptions, type RecognizerOptions } from './options.js';

export const FORMAT = 'sumpaths-recognizer';
const VERSION = 1;

export interface SavedRecognizer {
  format: 'sumpaths-recognizer';
  version: number;
  /** JSON has no Infinity, so that θ is saved as a string. */
  options: Omit<RecognizerOptions, 'theta'> & { theta?: number | 'Infinity' };
  templates: Gesture[];
}

export function save({ theta, ...rest }: RecognizerOptions, templates: Gesture[]): SavedRecognizer {
  const options = Object.entries({ theta: theta === Infinity ? 'Infinity' : theta, ...rest });
  const chosen = Object.fromEntries(options.filter(([, value]) => value !== undefined));
  return { format: FORMAT, version: VERSION, options: chosen, templates };
}

/** Checks all of a saved recogniser but its templates, which `readTemplate` takes one at a time. */
export function open(objectOrText: unknown): { options: RecognizerOptions; templates: readonly unknown[] } {
  const { options, templates } = openSaved(objectOrText, FORMAT, VERSION);
  if (!isObject(options)) throw wrongType('options', 'an object', options);
  const theta = options.theta === 'Infinity' ? Infinity : options.theta;
  return {
    options: readRecognizerOptions({ ...options, theta }),
    templates: readArray(templates, 'templates'),
  };
}

/** Hands a template's label and unchecked strokes to `use`. An error names the template. */
export function readTemplate<T>(
  template: unknown,
  index: number,
  use: (label: string, strokes: unknown) => T,
): T {
  if (!isObject(template)) throw wrongType(`templates[${index}]`, '{ label, strokes }', template);
  return within(`templates[${index}]`, () => use(readString(template.label, 'label'), template.strokes));
}
