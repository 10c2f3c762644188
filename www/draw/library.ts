import { Recognizer, type Gesture, type Stroke } from 'sumpaths';
import { History } from '../shared/history.js';
import {
  collectionStore,
  starterTemplates,
  STORAGE_KEY,
  type Collection,
  type Starter,
} from './collection.js';
import { displacedStarters } from './lookalikes.js';

export const fingerprint = ({ strokes }: Pick<Gesture, 'strokes'>): string => JSON.stringify(strokes);

/** The gestures that the page knows, their recogniser, and the edits that can be undone. Fires `change`. */
export class Library extends EventTarget {
  collection: Collection = { starter: 'shapes', own: [] };
  /** The starter labels that are set aside, because they look like the user's own gestures. */
  displaced: string[] = [];
  /** All that the recogniser holds, the user's own first. */
  templates: Gesture[] = [];
  readonly recognizer = new Recognizer();
  isStored = true;
  private readonly byId = new Map<number, Gesture>();
  private readonly history = new History<Collection>('undo-edit', (collection) => this.commit(collection));

  constructor() {
    super();
    this.adopt(collectionStore.load() ?? this.collection);
    // Follow other tabs, or the next edit here would write over theirs.
    addEventListener('storage', ({ key }) => {
      const stored = key === STORAGE_KEY && this.isStored ? collectionStore.load() : undefined;
      if (stored === undefined) return;
      this.history.clear();
      this.adopt(stored);
      this.dispatchEvent(new Event('change'));
    });
  }

  templateStrokes(id: number): Stroke[] {
    return this.byId.get(id)?.strokes ?? [];
  }

  chooseStarter(starter: Starter): void {
    this.edit({ starter });
  }

  add(gestures: Gesture[]): void {
    this.edit({ own: [...this.collection.own, ...gestures] });
  }

  /** Renamings in a row of the same `drawings` are undone as one. */
  rename(drawings: ReadonlySet<Stroke[]>, label: string): void {
    const renamed = (gesture: Gesture) => (drawings.has(gesture.strokes) ? { ...gesture, label } : gesture);
    this.edit({ own: this.collection.own.map(renamed) }, drawings);
  }

  remove(drawings: ReadonlySet<Stroke[]>): void {
    this.edit({ own: this.collection.own.filter(({ strokes }) => !drawings.has(strokes)) });
  }

  private edit(changes: Partial<Collection>, group?: unknown): void {
    const before = this.collection;
    try {
      this.commit({ ...before, ...changes });
    } catch (error) {
      // The recogniser refused a gesture, perhaps after taking others.
      this.adopt(before);
      throw error;
    }
    this.history.record(before, group);
  }

  private commit(collection: Collection): void {
    this.adopt(collection);
    this.isStored = collectionStore.save(collection);
    this.dispatchEvent(new Event('change'));
  }

  /** Teaches and removes only what differs, which is fast enough to follow the typing of a name. */
  private adopt(collection: Collection): void {
    const displaced = displacedStarters(collection);
    const starters = starterTemplates(collection.starter).filter(({ label }) => !displaced.includes(label));
    const templates = [...collection.own, ...starters];
    const missing = new Set(templates);
    for (const [id, template] of this.byId) {
      if (missing.delete(template)) continue;
      this.recognizer.remove(id);
      this.byId.delete(id);
    }
    for (const template of missing)
      this.byId.set(this.recognizer.add(template.label, template.strokes), template);
    [this.collection, this.displaced, this.templates] = [collection, displaced, templates];
  }
}
