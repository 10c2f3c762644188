// Gestures in and out of the page: import, export, and the snippet.
import { Recognizer, type Gesture } from 'sumpaths';
import { readGestures } from 'sumpaths/io';
import { byId, counted, element, html, messageOf, onClick } from '../shared/dom.js';
import type { Library } from './library.js';
import { snippet } from './snippet.js';

async function readFile(file: File): Promise<Gesture[]> {
  try {
    const gestures = readGestures(await file.arrayBuffer());
    return gestures.map(({ label, strokes }) => ({ label: label || file.name, strokes }));
  } catch (cause) {
    throw new Error(`${file.name}: ${messageOf(cause)}`, { cause });
  }
}

function download(gestures: readonly Gesture[]): void {
  const recognizer = new Recognizer().addAll(gestures);
  const href = URL.createObjectURL(new Blob([JSON.stringify(recognizer)], { type: 'application/json' }));
  recognizer.free();
  html('a', { href, download: 'gestures.json' }).click();
  // Some browsers read the file only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function setUpTransfer(library: Library, say: (message: string) => void): void {
  const picker = byId('import-file', HTMLInputElement);
  const [box, code] = [byId('snippet-box', HTMLDetailsElement), element('snippet')];

  async function importChosen(): Promise<void> {
    const files = [...(picker.files ?? [])];
    picker.value = '';
    try {
      const gestures = (await Promise.all(files.map(readFile))).flat();
      library.add(gestures);
      say(`Imported ${counted(gestures.length, 'example')}.`);
    } catch (error) {
      say(`Nothing was imported. ${messageOf(error)}`);
    }
  }

  async function copySnippet(): Promise<void> {
    box.open = true;
    refresh();
    try {
      await navigator.clipboard.writeText(code.textContent);
      say('Copied the snippet.');
    } catch {
      getSelection()?.selectAllChildren(code);
      say('The browser would not copy the snippet. It is selected below, for you to copy.');
    }
  }

  function refresh(): void {
    exportButton.disabled = library.collection.own.length === 0;
    const text = box.open ? snippet(library.collection) : '';
    // Writing the same text again would undo a selection.
    if (code.textContent !== text) code.textContent = text;
  }

  const exportButton = onClick('export', () => download(library.collection.own));
  onClick('import', () => picker.click());
  onClick('copy', () => void copySnippet());
  picker.addEventListener('change', () => void importChosen());
  box.addEventListener('toggle', refresh);
  library.addEventListener('change', refresh);
  refresh();
}
