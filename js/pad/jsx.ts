// Types for React's JSX. They import nothing from React, so they also compile in a project that lacks it.
import type { Strokes } from '../ink/strokes.js';
import type { GesturePad, GesturePadEvent, GesturePadEventMap } from './gesture-pad.js';

/** What any element takes, borrowed from `<div>`, with a `ref` to its own class. */
export type ElementProps<Elements, Own> = (Elements extends { div: infer Props }
  ? Omit<Props, 'ref'>
  : unknown) & {
  class?: string;
  ref?: ((element: Own | null) => void) | { current: Own | null } | null;
};

type Listeners = {
  [Type in Exclude<keyof GesturePadEventMap, keyof HTMLElementEventMap> as `on${Type}`]?: (
    event: GesturePadEvent,
  ) => void;
};

/** The attributes, properties and listeners of `<gesture-pad>` in JSX. */
export interface GesturePadProps extends Listeners {
  pause?: number;
  holdDelay?: number;
  'hold-delay'?: number | string;
  strokes?: Strokes;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'gesture-pad': ElementProps<this, GesturePad> & GesturePadProps;
    }
  }
}
