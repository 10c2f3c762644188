import { Recognizer, type Gesture } from 'sumpaths';
import { STARTERS, STORAGE_KEY, type Collection, type Starter, type Storage } from './storage.js';

const templatesOf = ({ starter, own }: Collection): Gesture[] => [...own, ...STARTERS[starter]];

/** The taught gestures, their recogniser, and the edits that can be undone. Fires `change`. */
export class Library extends EventTarget {
  collection: Collection;
  /** A template's id is its index here. */
  templates: Gesture[];
  recognizer: Recognizer;
  isStored = true;
  private history: Collection['own'][] = [];

  constructor(private readonly storage: Storage) {
    super();
    this.collection = storage.loadOrStartFresh();
    this.templates = templatesOf(this.collection);
    this.recognizer = new Recognizer().addAll(this.templates);
    // Follow other tabs, or the next edit here would write over theirs.
    addEventListener('storage', ({ key }) => {
      const stored = key === STORAGE_KEY && this.isStored ? storage.load() : undefined;
      if (stored === undefined) return;
      this.history = [];
      this.adopt(stored);
      this.dispatchEvent(new Event('change'));
    });
  }

  get canUndo(): boolean {
    return this.history.length > 0;
  }

  chooseStarter(starter: Starter): void {
    this.adopt({ ...this.collection, starter });
    this.commit();
  }

  add(gestures: Gesture[]): void {
    this.edit([...this.collection.own, ...gestures]);
  }

  rename(from: string, to: string): void {
    this.edit(
      this.collection.own.map((gesture) => (gesture.label === from ? { ...gesture, label: to } : gesture)),
    );
  }

  remove(isUnwanted: (gesture: Gesture) => boolean): void {
    this.edit(this.collection.own.filter((gesture) => !isUnwanted(gesture)));
  }

  undo(): void {
    this.adopt({ ...this.collection, own: this.history.pop() ?? this.collection.own });
    this.commit();
  }

  private edit(own: Gesture[]): void {
    const before = this.collection.own;
    this.adopt({ ...this.collection, own });
    this.history.push(before);
    this.commit();
  }

  /** Throws before changing anything if the recogniser refuses a gesture. */
  private adopt(collection: Collection): void {
    const templates = templatesOf(collection);
    const recognizer = new Recognizer().addAll(templates);
    this.recognizer.free();
    [this.collection, this.templates, this.recognizer] = [collection, templates, recognizer];
  }

  private commit(): void {
    this.isStored = this.storage.save(this.collection);
    this.dispatchEvent(new Event('change'));
  }
}

export function byLabel(gestures: readonly Gesture[]): Map<string, Gesture[]> {
  const groups = new Map<string, Gesture[]>();
  for (const gesture of gestures) {
    const group = groups.get(gesture.label) ?? [];
    groups.set(gesture.label, group);
    group.push(gesture);
  }
  return groups;
}
