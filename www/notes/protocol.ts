// What the page and its worker say to each other. Strokes go by the page's own ids.
import type { Hit, Stroke, Word } from 'sumpaths/text';

export interface Request {
  language: string;
  added: [id: number, points: Stroke][];
  removed: number[];
  query: string;
  /** A stroke that is being held still. */
  held?: Stroke;
}

export interface Reply {
  words: Word[];
  erased: number[];
  hits: Hit[];
  /** The clean shape for the held stroke, if it is one. */
  shape?: { label: string; strokes: Stroke[] };
  /** What could not be done. */
  problem?: 'page' | 'query' | 'language';
}
