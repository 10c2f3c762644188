// Gestures in and out of the page: import, export, and the snippet.
import type { Gesture } from 'sumpaths';
import { readGestures } from 'sumpaths/io';
import { byId, counted, element, messageOf, onClick } from '../shared/dom.js';
import { downloadJson, onFiles } from '../shared/files.js';
import { say } from '../shared/messages.js';
import { starterTemplates } from './collection.js';
import { fingerprint, type Library } from './library.js';
import { snippet } from './snippet.js';

/** The start of a saved recogniser that has options of its own. */
const SETS_OPTIONS = /"options":\s*\{\s*"/;

const report = (...sentences: (string | false)[]) =>
  say('library-status', sentences.filter(Boolean).join(' '));

async function readFile(file: File): Promise<(Gesture & { fileName: string })[]> {
  try {
    return readGestures(await file.arrayBuffer()).map((gesture) => ({ ...gesture, fileName: file.name }));
  } catch (cause) {
    throw new Error(`${file.name}: ${messageOf(cause)}`, { cause });
  }
}

async function importFiles(library: Library, files: File[]): Promise<void> {
  try {
    const found = (await Promise.all(files.map(readFile))).flat();
    const { own, starter } = library.collection;
    const known = new Set([...own, ...starterTemplates(starter)].map(fingerprint));
    const unknown = found.filter((gesture) => !known.has(fingerprint(gesture)));
    const added = [
      ...new Map(unknown.map((gesture) => [fingerprint(gesture) + gesture.label, gesture])).values(),
    ];
    if (added.length > 0)
      library.add(added.map(({ label, fileName, strokes }) => ({ label: label || fileName, strokes })));
    const texts = await Promise.all(files.map((file) => file.slice(0, 1000).text()));
    const unnamed = added.filter(({ label }) => !label).length;
    report(
      `Imported ${counted(added.length, 'example')}.`,
      found.length > added.length && `Skipped ${found.length - added.length} that the page already has.`,
      unnamed > 0 && `${unnamed} had no name, and took the file's.`,
      texts.some((text) => SETS_OPTIONS.test(text)) && "The saved recogniser's options are not used here.",
    );
  } catch (error) {
    report(`Nothing was imported. ${messageOf(error)}`);
  }
}

export function setUpTransfer(library: Library): void {
  const [box, code] = [byId('snippet-box', HTMLDetailsElement), element('snippet')];

  async function copySnippet(): Promise<void> {
    box.open = true;
    refresh();
    try {
      await navigator.clipboard.writeText(code.textContent);
      report('Copied the snippet.');
    } catch {
      getSelection()?.selectAllChildren(code);
      report('The browser would not copy the snippet. It is selected below, for you to copy.');
    }
  }

  function refresh(): void {
    exportButton.disabled = library.templates.length === 0;
    const text = box.open ? snippet(library.collection, library.displaced) : '';
    // Writing the same text again would undo a selection.
    if (code.textContent !== text) code.textContent = text;
  }

  const exportButton = onClick('export', () => {
    const { templates, collection, recognizer } = library;
    downloadJson('gestures.json', recognizer);
    const starters = templates.length - collection.own.length;
    report(
      `Exported ${counted(collection.own.length, 'example')} of yours and ${starters} from the starter set.`,
    );
  });
  onFiles({ button: element('import'), zone: document.body, multiple: true }, (files) =>
    importFiles(library, files),
  );
  onClick('copy', () => void copySnippet());
  box.addEventListener('toggle', refresh);
  library.addEventListener('change', refresh);
  refresh();
}
