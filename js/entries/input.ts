import { HandwritingInput } from '../input/handwriting-input.js';
import { define } from '../pad/element.js';

export { HandwritingInput } from '../input/handwriting-input.js';
export type { HandwritingInputProps } from '../input/jsx.js';
export type { Messages } from '../input/messages.js';

define('handwriting-input', HandwritingInput);
