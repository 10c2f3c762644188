// The ink on a pad, as a person's work: it stays until they clear it, survives a reload, and every change can be undone.
import { GesturePad } from 'sumpaths/pad';
import type { Stroke } from 'sumpaths';
import { byId, onClick } from './dom.js';
import { History } from './history.js';
import { draftStore, type Store } from './store.js';

export interface InkState<Note> {
  strokes: Stroke[];
  /** The next stroke replaces an example, or a drawing that is safely saved elsewhere. */
  kind?: 'example' | 'saved';
  /** Whether an example has taken the place of the person's own ink. */
  coversOwnInk?: boolean;
  /** What the page keeps with these strokes and later ones. */
  note?: Note;
}

/** Runs the pad `id`, with its buttons `${id}-undo` and `${id}-clear`. */
export class Ink<Note = never> {
  readonly pad: GesturePad;
  state: InkState<Note>;
  private readonly history: History<InkState<Note>>;
  private readonly store: Store<InkState<Note>>;
  private readonly clearButton: HTMLButtonElement;

  /** `first` is shown unless something was kept. `onChange` is not called for it. */
  constructor(
    id: string,
    private readonly onChange: () => void,
    first: () => InkState<Note> = () => ({ strokes: [] }),
  ) {
    this.pad = byId(id, GesturePad);
    this.pad.pause = Infinity;
    this.history = new History(`${id}-undo`, (state) => this.show(state));
    this.store = draftStore(id, ({ strokes, kind, note }) => {
      this.pad.strokes = strokes as Stroke[];
      return { strokes: this.pad.strokes, kind, note };
    });
    this.clearButton = onClick(`${id}-clear`, () => this.change({ strokes: [] }));
    this.state = this.store.load() ?? first();
    this.paint();

    this.pad.addEventListener('strokestart', () => this.pad.classList.add('inked'));
    this.pad.addEventListener('strokecancel', () => this.show(this.state));
    this.pad.addEventListener('stroke', ({ detail: { strokes } }) => {
      this.history.record(this.state);
      this.adopt({ strokes, note: this.state.kind ? undefined : this.state.note });
    });
  }

  /** What to say while an example is on show. */
  get exampleNotice(): string {
    if (this.state.kind !== 'example') return '';
    return this.state.coversOwnInk ? 'An example. Undo brings your own ink back.' : 'An example.';
  }

  change(state: InkState<Note>): void {
    const isExample = state.kind === 'example';
    const { kind, strokes, coversOwnInk } = this.state;
    const covers = isExample && (kind === 'example' ? coversOwnInk : strokes.length > 0);
    this.history.record(this.state, isExample ? 'example' : undefined);
    this.show({ ...state, coversOwnInk: covers });
  }

  /** Lets the next stroke start a new drawing. */
  markSaved(): void {
    this.show({ ...this.state, kind: 'saved' });
  }

  private show(state: InkState<Note>): void {
    this.state = state;
    this.paint();
    this.adopt(state);
  }

  private paint(): void {
    // Set during a stroke, the strokes would count as finished, and the next stroke would replace them.
    if (this.pad.isDrawing) this.pad.undo();
    this.pad.strokes = this.state.strokes;
    if (this.state.kind) this.pad.finish();
    this.showWhetherInked();
  }

  private adopt(state: InkState<Note>): void {
    this.state = state;
    // An example is not stored, so that a reload brings back the ink that it covered.
    if (state.kind !== 'example') this.store.save(state);
    this.showWhetherInked();
    this.onChange();
  }

  private showWhetherInked(): void {
    this.clearButton.disabled = !this.pad.classList.toggle('inked', this.state.strokes.length > 0);
  }
}
