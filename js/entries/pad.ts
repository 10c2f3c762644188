import { GesturePad } from '../pad/gesture-pad.js';

export { GesturePad, type GesturePadEvent, type GesturePadEventMap } from '../pad/gesture-pad.js';

if (typeof customElements !== 'undefined' && !customElements.get('gesture-pad')) {
  customElements.define('gesture-pad', GesturePad);
}
