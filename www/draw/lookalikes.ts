// A starter has many templates, so it would beat a taught gesture that looks like it. Such starters are set aside.
import { Recognizer, type Gesture, type Stroke } from 'sumpaths';
import { starterTemplates, type Collection, type Starter } from './collection.js';

/** A starter this near to a taught drawing competes with it, even if it is not the best match. */
const LOOKALIKE_DISTANCE = 0.4;

let cache: { starter: Starter; recognizer: Recognizer; found: WeakMap<Stroke[], string[]> } | undefined;

function lookalikesOf({ strokes }: Gesture, starter: Starter): string[] {
  if (cache?.starter !== starter) {
    cache?.recognizer.free();
    cache = { starter, recognizer: new Recognizer().addAll(starterTemplates(starter)), found: new WeakMap() };
  }
  let labels = cache.found.get(strokes);
  if (labels === undefined) {
    const { label: match, candidates } = cache.recognizer.recognize(strokes);
    const near = candidates.filter(({ label, distance }) => label === match || distance < LOOKALIKE_DISTANCE);
    cache.found.set(strokes, (labels = near.map(({ label }) => label)));
  }
  return labels;
}

/** The starter labels to set aside. More examples of a starter, taught under its own name, displace nothing. */
export function displacedStarters({ starter, own }: Collection): string[] {
  const ownLabels = new Set(own.map(({ label }) => label));
  const displaced = own.flatMap((gesture) => {
    const labels = lookalikesOf(gesture, starter);
    return labels.includes(gesture.label) ? [] : labels;
  });
  return [...new Set(displaced)].filter((label) => !ownLabels.has(label));
}
