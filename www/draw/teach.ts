// The form that teaches the drawing on the pad under a name.
import { byId, counted, element, quoted } from '../shared/dom.js';
import type { Ink } from '../shared/ink.js';
import { say } from '../shared/messages.js';
import { fingerprint, type Library } from './library.js';

/** Returns what to tell the user. */
function teach(library: Library, ink: Ink, label: string): string {
  const { strokes } = ink.state;
  if (strokes.length === 0) return 'Draw the gesture first.';
  if (label === '') return 'Give it a name first.';
  const drawn = fingerprint({ strokes });
  const same = library.collection.own.find((gesture) => fingerprint(gesture) === drawn);
  if (same) return `You already taught this drawing, as “${same.label}”. Draw another, or rename it below.`;

  const displacedBefore = library.displaced;
  library.add([{ label, strokes }]);
  ink.markSaved();
  const examples = library.collection.own.filter((gesture) => gesture.label === label).length;
  const displaced = library.displaced.filter((starter) => !displacedBefore.includes(starter));
  const replaces = displaced.length > 0 ? ` It takes the place of ${quoted(displaced)}.` : '';
  const next = library.isStored ? 'Draw it again to try it.' : 'It could not be saved: export it to keep it.';
  return `Taught “${label}”: ${counted(examples, 'example')}.${replaces} ${next}`;
}

export function setUpTeaching(library: Library, ink: Ink): void {
  const name = byId('teach-name', HTMLInputElement);
  name.addEventListener('input', () => say('teach-status'));
  element('teach').addEventListener('submit', (event) => {
    event.preventDefault();
    say('teach-status', teach(library, ink, name.value.trim()));
  });
}
