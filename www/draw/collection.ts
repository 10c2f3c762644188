// What the Draw page knows, and its stored form.
import { Recognizer, type Gesture } from 'sumpaths';
import * as templateSets from 'sumpaths/templates';
import { Store } from '../shared/store.js';

/** Each starter set, as the exports of `sumpaths/templates` that make it up. */
export const STARTERS = {
  shapes: ['shapes', 'arrows'],
  digits: ['digits'],
  lowercase: ['lowercase'],
  uppercase: ['uppercase'],
  arrows: ['arrows'],
  none: [],
} as const;
export type Starter = keyof typeof STARTERS;

export const isStarter = (name: unknown): name is Starter =>
  typeof name === 'string' && Object.hasOwn(STARTERS, name);

export const starterTemplates = (starter: Starter): Gesture[] =>
  STARTERS[starter].flatMap((name) => templateSets[name]);

/** A starter set, and the user's own gestures. */
export interface Collection {
  starter: Starter;
  own: readonly Gesture[];
}

export const STORAGE_KEY = 'sumpaths.gestures';

export const collectionStore = new Store<Collection>({
  area: 'localStorage',
  key: STORAGE_KEY,
  version: 1,
  advice: 'Your gestures stay in this page until you close it. Export them to keep them.',
  check({ starter, own }) {
    if (!isStarter(starter) || own === undefined) throw new Error('it is incomplete');
    const checked = new Recognizer().addAll(own);
    const { templates } = checked.toJSON();
    checked.free();
    return { starter, own: templates };
  },
});

export function byLabel(gestures: readonly Gesture[]): Map<string, Gesture[]> {
  const groups = new Map<string, Gesture[]>();
  for (const gesture of gestures) {
    const group = groups.get(gesture.label) ?? [];
    groups.set(gesture.label, group);
    group.push(gesture);
  }
  return groups;
}
