import type { ElementProps } from '../pad/jsx.js';
import type { TextReader } from '../text/reader.js';
import type { HandwritingInput } from './handwriting-input.js';
import type { Messages } from './messages.js';

/** The attributes and properties of `<handwriting-input>` in JSX. */
export interface HandwritingInputProps {
  for?: string;
  htmlFor?: string;
  reader?: TextReader;
  messages?: Partial<Messages>;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'handwriting-input': ElementProps<this, HandwritingInput> & HandwritingInputProps;
    }
  }
}
