import type { Snap } from 'sumpaths';
import type { GesturePadEvent } from 'sumpaths/pad';
import { byId, onClick } from '../shared/dom.js';
import { Ink } from '../shared/ink.js';
import { say } from '../shared/messages.js';
import { isStarter } from './collection.js';
import { imitate, replay } from './example.js';
import { Guesser } from './guesser.js';
import { Inspector } from './inspector.js';
import { setUpLibraryPanel } from './library-panel.js';
import { Library } from './library.js';
import { showGuesses, showKnown, showMatches, showVerdict } from './matches.js';
import { showChainCode, showInPlaceOfInk } from './overlay.js';
import { setUpTeaching } from './teach.js';
import { setUpTransfer } from './transfer.js';

const library = new Library();
const ink = new Ink('pad', update);
const { pad } = ink;
const inspector = new Inspector(library);
const guesser = new Guesser((guess) => showGuesses(guess, library.templates));
const starter = byId('starter', HTMLSelectElement);
/** On show while the pointer is held. Lifting keeps it, and moving on takes it back. */
let snap: Snap | null = null;

function showNothingDrawn(): void {
  const { templates } = library;
  const example = templates.find(({ label }) => label === 'heart') ?? templates[0];
  showKnown(templates);
  inspector.show(
    example && { strokes: imitate(example.strokes, 300, 300, 1), label: example.label, isOnPad: false },
  );
}

function update(): void {
  const { strokes } = ink.state;
  const { recognizer, templates } = library;
  starter.value = library.collection.starter;
  playButton.disabled = templates.length === 0;
  guesser.cancel();
  say('teach-status', ink.exampleNotice);
  showInPlaceOfInk();
  showChainCode(strokes);

  const recognition = recognizer.recognize(strokes);
  const [best] = recognition.candidates;
  if (best === undefined) return showNothingDrawn();
  const inspect = (label: string) => inspector.show({ strokes, label, isOnPad: true });
  showMatches(
    recognition,
    ink.state.kind ? 'Draw another.' : 'Draw on, or press Clear.',
    (label) => library.templateStrokes(recognizer.explain(strokes, label).templateId),
    inspect,
  );
  inspect(best.label);
}

function showDrawing(): void {
  snap = null;
  say('teach-status');
  showInPlaceOfInk();
  showChainCode([]);
  showVerdict('…', '', true);
}

function guess({ detail: { strokes } }: GesturePadEvent): void {
  if (snap === null && library.templates.length > 0 && strokes.flat().length > 1)
    guesser.guess(strokes, library.templates);
}

function offerSnap({ detail: { strokes } }: GesturePadEvent): void {
  // A press that has not moved yet is the start of a stroke, not the end of one.
  snap = strokes.at(-1)?.length === 1 ? null : library.recognizer.snap(strokes);
  if (snap === null) return;
  guesser.cancel();
  showInPlaceOfInk(snap.strokes);
  showVerdict(snap.label, 'Lift to keep it, or draw on.');
}

function keepSnap(): void {
  if (snap === null) return;
  ink.change({ strokes: snap.strokes });
  say('teach-status', `Snapped to “${snap.label}”. Undo brings back your own line.`);
}

const playButton = onClick('play', () => {
  const example = library.templates[Math.floor(Math.random() * library.templates.length)];
  if (example === undefined) return;
  const strokes = imitate(example.strokes, pad.offsetWidth, pad.offsetHeight, 7 * Math.random());
  ink.change({ strokes, kind: 'example' });
  replay(strokes);
});

starter.addEventListener('change', () => isStarter(starter.value) && library.chooseStarter(starter.value));
pad.addEventListener('strokestart', showDrawing);
pad.addEventListener('draw', guess);
pad.addEventListener('hold', offerSnap);
pad.addEventListener('holdend', showDrawing);
pad.addEventListener('stroke', keepSnap);
library.addEventListener('change', update);
setUpTeaching(library, ink);
setUpLibraryPanel(library);
setUpTransfer(library);
update();
