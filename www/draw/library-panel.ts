// The list of the user's own gestures, where they are renamed and deleted.
import type { Gesture } from 'sumpaths';
import { counted, element, html, onClick } from '../shared/dom.js';
import { Sketch } from '../shared/sketch.js';
import { byLabel, type Library } from './library.js';
import { setUpTransfer } from './transfer.js';

// An imported data set can hold thousands. All of them are used and saved.
const MOST_LABELS_SHOWN = 200;
const MOST_EXAMPLES_SHOWN = 12;
const EMPTY = 'None yet. Draw something, name it and press Teach. A few examples of each work best.';

function confusionsOf({ collection, recognizer }: Library): string {
  const own = new Set(collection.own.map(({ label }) => label));
  if (own.size === 0 || own.size > MOST_LABELS_SHOWN) return '';
  const pairs = recognizer.confusions().filter(({ labels }) => labels.some((label) => own.has(label)));
  const named = pairs.slice(0, 5).map(({ labels: [a, b] }) => `“${a}” and “${b}”`);
  return named.length === 0 ? '' : `Easily confused: ${named.join('; ')}.`;
}

export function setUpLibraryPanel(library: Library): void {
  const [list, status] = [element('library'), element('library-status')];
  const say = (message: string) => (status.textContent = message);
  const undoButton = onClick('undo-edit', () => library.undo());

  function deleteButton(
    attributes: Record<string, string>,
    face: Node | string,
    what: string,
    isUnwanted: (gesture: Gesture) => boolean,
  ) {
    const button = html(
      'button',
      { ...attributes, 'aria-label': `Delete ${what}`, title: `Delete ${what}` },
      face,
    );
    button.addEventListener('click', () => {
      library.remove(isUnwanted);
      say(`Deleted ${what}.`);
      undoButton.focus();
    });
    return button;
  }

  function entry(label: string, examples: Gesture[]): HTMLElement {
    const name = html('input', { 'aria-label': `Rename “${label}”`, value: label });
    name.addEventListener('change', () => {
      const wanted = name.value.trim();
      if (wanted === '' || wanted === label) return void (name.value = label);
      // The list is not drawn again, or a click that ended the typing would lose its button.
      isRenaming = true;
      library.rename(label, wanted);
      isRenaming = false;
      const isMerged = byLabel(library.collection.own).size < list.children.length;
      say(`Renamed “${label}” to “${wanted}”.`);
      label = wanted;
      if (isMerged) render();
    });
    const pictures = examples.slice(0, MOST_EXAMPLES_SHOWN).map((example, index) => {
      const isThis = (gesture: Gesture) => gesture.strokes === example.strokes;
      return deleteButton(
        { class: 'example' },
        new Sketch(example.strokes).element,
        `example ${index + 1}`,
        isThis,
      );
    });
    const more = examples.length > pictures.length ? [`and ${examples.length - pictures.length} more`] : [];
    const deleteAll = deleteButton({}, 'Delete', 'the gesture', (gesture) => gesture.label === label);
    return html('li', {}, name, deleteAll, html('div', { class: 'row note' }, ...pictures, ...more));
  }

  let isRenaming = false;

  function render(): void {
    const groups = [...byLabel(library.collection.own)];
    const hidden = groups.length - MOST_LABELS_SHOWN;
    if (!isRenaming)
      list.replaceChildren(...groups.slice(0, MOST_LABELS_SHOWN).map((group) => entry(...group)));
    undoButton.disabled = !library.canUndo;
    say(groups.length === 0 ? EMPTY : '');
    element('confusions').textContent =
      hidden > 0 ? `Not shown: ${counted(hidden, 'more gesture')}.` : confusionsOf(library);
  }

  library.addEventListener('change', render);
  render();
  setUpTransfer(library, say);
}
