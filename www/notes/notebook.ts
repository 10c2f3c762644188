// The person's notes: their ink and the words that they corrected. They are kept in storage, and any change can be undone.
import type { Stroke, Word } from 'sumpaths/text';
import { History } from '../shared/history.js';
import { Store } from '../shared/store.js';

/** A stroke. Its id lasts as long as this page is open. */
export interface Mark {
  id: number;
  points: Stroke;
}

export interface Notes {
  marks: Mark[];
  /** The text that was chosen for the word that has just these strokes, by their ids joined with commas. */
  picks: ReadonlyMap<string, string>;
}

/** Version 1 of what is stored. A pick names its strokes by their indices. */
interface Stored {
  strokes: Stroke[];
  picks: { strokes: number[]; text: string }[];
}

const KEY = 'sumpaths.notes';
/** Saving a full page takes a few milliseconds, so it waits for a pause in the writing. */
const SAVE_DELAY_MS = 500;

let nextId = 0;

export const markOf = (points: Stroke): Mark => ({
  id: nextId++,
  points: points.map(([x, y]) => [Math.round(10 * x) / 10, Math.round(10 * y) / 10]),
});

export const keyOf = ({ strokes }: Pick<Word, 'strokes'>): string => strokes.toSorted((a, b) => a - b).join();

function check({ strokes, picks }: Partial<Stored>): Stored {
  const isPoint = (point: unknown) =>
    Array.isArray(point) && Number.isFinite(point[0]) && Number.isFinite(point[1]);
  const isStroke = (stroke: unknown) => Array.isArray(stroke) && stroke.length > 0 && stroke.every(isPoint);
  if (!Array.isArray(strokes) || !strokes.every(isStroke)) throw new Error('its ink is damaged');
  const isPick = (pick: Stored['picks'][0] | null) =>
    typeof pick?.text === 'string' && Array.isArray(pick.strokes);
  if (!Array.isArray(picks) || !picks.every(isPick)) throw new Error('its corrections are damaged');
  return { strokes, picks };
}

function fromStored({ strokes, picks }: Stored = { strokes: [], picks: [] }): Notes {
  const marks = strokes.map(markOf);
  const keyed = picks.map(
    (pick) => [keyOf({ strokes: pick.strokes.map((index) => marks[index]?.id ?? -1) }), pick.text] as const,
  );
  return { marks, picks: new Map(keyed) };
}

function toStored({ marks, picks }: Notes): Stored {
  const indices = new Map(marks.map(({ id }, index) => [String(id), index]));
  const indexed = [...picks].map(([key, text]) => ({
    strokes: key.split(',').map((id) => indices.get(id) ?? -1),
    text,
  }));
  return {
    strokes: marks.map(({ points }) => points),
    picks: indexed.filter(({ strokes }) => !strokes.includes(-1)),
  };
}

export class Notebook {
  private readonly store = new Store<Stored>({
    area: 'localStorage',
    key: KEY,
    version: 1,
    check,
    advice: 'Your notes stay in this page until you close it. Copy their text to keep it.',
  });
  private readonly history = new History<Notes>('undo', (notes) => this.amend(notes));
  notes = fromStored(this.store.load());
  private saving: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onChange: () => void) {
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
    // Another tab has written on the same notes.
    addEventListener('storage', ({ key }) => {
      const stored = key === KEY ? this.store.load() : undefined;
      if (stored === undefined) return;
      this.history.record(this.notes, KEY);
      this.notes = fromStored(stored);
      onChange();
    });
  }

  change(change: Partial<Notes>): void {
    this.history.record(this.notes);
    this.amend(change);
  }

  /** Changes the notes as part of the last change, so that one Undo takes back both. */
  amend(change: Partial<Notes>): void {
    this.notes = { ...this.notes, ...change };
    clearTimeout(this.saving);
    this.saving = setTimeout(() => this.save(), SAVE_DELAY_MS);
    this.onChange();
  }

  private save(): void {
    if (this.saving === undefined) return;
    clearTimeout(this.saving);
    this.saving = undefined;
    this.store.save(toStored(this.notes));
  }
}
