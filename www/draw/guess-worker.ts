import { Recognizer, type Gesture, type Recognition, type Stroke } from 'sumpaths';

export interface Request {
  /** Sent only when they have changed. */
  templates?: Gesture[];
  strokes: Stroke[];
}

/** Null where there are too many templates to guess among. */
export type Reply = Recognition | null;

let recognizer: Recognizer | undefined;

function guess({ templates, strokes }: Request): Reply {
  if (templates) {
    recognizer?.free();
    recognizer = new Recognizer().addAll(templates);
  }
  try {
    return recognizer?.recognize(strokes, { unfinished: true }) ?? null;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => postMessage(guess(data)));
