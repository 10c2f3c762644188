// The list of the user's own gestures, where they are renamed and deleted.
import type { Gesture, Stroke } from 'sumpaths';
import { counted, element, html, quoted } from '../shared/dom.js';
import { say } from '../shared/messages.js';
import { Sketch } from '../shared/sketch.js';
import { byLabel } from './collection.js';
import type { Library } from './library.js';

// An imported data set can hold thousands. All of them are used and saved.
const MOST_LABELS_SHOWN = 200;
const MOST_EXAMPLES_SHOWN = 12;
const MOST_CONFUSIONS_SHOWN = 5;
const EMPTY = 'None yet. Draw something, name it and press Teach. A few examples of each work best.';

function remarksOn({ collection, recognizer, displaced }: Library): string {
  const own = new Set(collection.own.map(({ label }) => label));
  if (own.size === 0) return EMPTY;
  const isLong = own.size > MOST_LABELS_SHOWN;
  const pairs = isLong
    ? []
    : recognizer.confusions().filter(({ labels }) => labels.some((label) => own.has(label)));
  const named = pairs.slice(0, MOST_CONFUSIONS_SHOWN).map(({ labels }) => quoted(labels));
  if (pairs.length > named.length) named.push(counted(pairs.length - named.length, 'more pair'));
  const remarks = [
    displaced.length > 0 &&
      `Set aside from the starter set, for looking like yours: ${quoted(displaced, Infinity)}.`,
    named.length > 0 && `Easily confused: ${named.join('; ')}.`,
    isLong && `Used but not shown: ${counted(own.size - MOST_LABELS_SHOWN, 'more gesture')}.`,
  ];
  return remarks.filter(Boolean).join(' ');
}

export function setUpLibraryPanel(library: Library): void {
  const list = element('library');
  let isEditingInPlace = false;

  /** Makes an edit without laying the list out again, so that nothing else slides under a finger or a caret. */
  function inPlace(edit: () => void): void {
    isEditingInPlace = true;
    edit();
    isEditingInPlace = false;
  }

  function nameField(label: string, drawings: Set<Stroke[]>): HTMLInputElement {
    const field = html('input', { 'aria-label': `Rename “${label}”`, value: label });
    const name = () => field.value.trim() || label;
    // Each keystroke is saved, since drawing or reloading does not take the focus from the field.
    field.addEventListener('input', () => {
      inPlace(() => library.rename(drawings, name()));
      if (name() !== label) say('library-status', `Renamed “${label}”.`);
    });
    field.addEventListener('change', () => {
      field.value = label = name();
      const isNamesake = (gesture: Gesture) => gesture.label === label && !drawings.has(gesture.strokes);
      if (!library.collection.own.some(isNamesake)) return;
      layOut();
      say('library-status', `You already had a “${label}”, so the two are now one.`);
    });
    return field;
  }

  function entry(label: string, examples: Gesture[]): HTMLElement {
    const drawings = new Set(examples.map(({ strokes }) => strokes));
    const name = nameField(label, drawings);
    const deleting = (button: HTMLButtonElement, what: string, unwanted: Set<Stroke[]>) => {
      button.title = button.ariaLabel = `Delete ${what}`;
      button.addEventListener('click', () => {
        inPlace(() => library.remove(unwanted));
        for (const strokes of [...unwanted]) drawings.delete(strokes);
        button.style.visibility = 'hidden';
        if (drawings.size === 0) {
          item.style.height = `${item.getBoundingClientRect().height}px`;
          item.replaceChildren(
            html('p', { class: 'note' }, `Deleted “${name.value}”. “Undo change” brings it back.`),
          );
        }
        element('undo-edit').focus({ preventScroll: true });
      });
      return button;
    };
    const pictures = examples.slice(0, MOST_EXAMPLES_SHOWN).map(({ strokes }, index) => {
      const button = html('button', { class: 'example' }, new Sketch(strokes).element);
      return deleting(button, `example ${index + 1}`, new Set([strokes]));
    });
    const more = examples.length > pictures.length ? [`and ${examples.length - pictures.length} more`] : [];
    const deleteAll = deleting(html('button', {}, 'Delete'), 'the gesture', drawings);
    const item = html('li', {}, name, deleteAll, html('div', { class: 'row note' }, ...pictures, ...more));
    return item;
  }

  function layOut(): void {
    const groups = [...byLabel(library.collection.own)].slice(0, MOST_LABELS_SHOWN);
    list.replaceChildren(...groups.map((group) => entry(...group)));
  }

  function refresh(): void {
    if (!isEditingInPlace) layOut();
    say('library-status');
    say('library-remarks', remarksOn(library));
  }

  library.addEventListener('change', refresh);
  refresh();
}
