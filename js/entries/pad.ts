import { define } from '../pad/element.js';
import { GesturePad } from '../pad/gesture-pad.js';

export { GesturePad, type GesturePadEvent, type GesturePadEventMap } from '../pad/gesture-pad.js';
export type { GesturePadProps } from '../pad/jsx.js';

define('gesture-pad', GesturePad);
