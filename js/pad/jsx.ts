// Types for React's JSX. They name nothing of React's that is not declared here, so they also compile without React.
import type { Strokes } from '../ink/strokes.js';
import type { GesturePad, GesturePadEvent, GesturePadEventMap } from './gesture-pad.js';

type Listeners = {
  [Type in Exclude<keyof GesturePadEventMap, keyof HTMLElementEventMap> as `on${Type}`]?: (event: GesturePadEvent) => void;
};

/** The attributes, properties and listeners of `<gesture-pad>` in JSX. */
export interface GesturePadProps extends Listeners {
  pause?: number;
  holdDelay?: number;
  'hold-delay'?: number | string;
  strokes?: Strokes;
}

declare module 'react' {
  interface HTMLAttributes<T> {}
  interface ClassAttributes<T> {}
  type CustomElementProps<T> = HTMLAttributes<T> & ClassAttributes<T> & { class?: string };

  namespace JSX {
    interface IntrinsicElements {
      'gesture-pad': CustomElementProps<GesturePad> & GesturePadProps;
    }
  }
}
