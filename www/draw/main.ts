import { GesturePad, type GesturePadEvent } from 'sumpaths/pad';
import { byId, counted, element, onClick } from '../shared/dom.js';
import { imitate, Player } from './example.js';
import { Inspector } from './inspector.js';
import { setUpLibraryPanel } from './library-panel.js';
import { Library } from './library.js';
import { showGuesses, showKnown, showMatches } from './matches.js';
import { showChainCode } from './overlay.js';
import { isStarter, Storage } from './storage.js';

/** With more templates, preparing their beginnings would hold up the first stroke. */
const MOST_TEMPLATES_TO_GUESS = 2000;

const warning = element('storage-warning');
const library = new Library(
  new Storage((message) => {
    warning.hidden = message === undefined;
    warning.textContent = message ?? '';
  }),
);
const pad = byId('pad', GesturePad);
const player = new Player(pad);
const inspector = new Inspector(library);
const starter = byId('starter', HTMLSelectElement);
const teachStatus = element('teach-status');

function showNothingDrawn(): void {
  const { templates } = library;
  const example = templates.find(({ label }) => label === 'heart') ?? templates[0];
  showKnown(templates);
  inspector.show(
    example && { strokes: imitate(example.strokes, 300, 300, 1), label: example.label, isOnPad: false },
  );
}

function update(): void {
  const { strokes } = pad;
  const { recognizer, templates } = library;
  starter.value = library.collection.starter;
  playButton.disabled = templates.length === 0;
  undoButton.disabled = clearButton.disabled = strokes.length === 0;
  element('hint').hidden = strokes.length > 0;
  showChainCode(strokes);

  const recognition = recognizer.recognize(strokes);
  const [best] = recognition.candidates;
  if (best === undefined) return showNothingDrawn();
  const inspect = (label: string) => inspector.show({ strokes, label, isOnPad: true });
  showMatches(
    recognition,
    (label) => templates[recognizer.explain(strokes, label).templateId]?.strokes ?? [],
    inspect,
  );
  inspect(best.label);
}

function guess({ detail: { strokes } }: GesturePadEvent): void {
  const { recognizer, templates } = library;
  if (templates.length === 0 || templates.length > MOST_TEMPLATES_TO_GUESS || strokes.flat().length < 2)
    return;
  showGuesses(recognizer.recognize(strokes, { unfinished: true }), templates);
}

function snap({ detail: { strokes } }: GesturePadEvent): void {
  // A press that has not moved yet is the start of a stroke, not the end of one.
  const snapped = strokes.at(-1)?.length === 1 ? null : library.recognizer.snap(strokes);
  if (snapped === null) return;
  pad.strokes = snapped.strokes;
  teachStatus.textContent = `Snapped to “${snapped.label}”.`;
}

function makeRoomForInk(): void {
  player.stop();
  element('hint').hidden = true;
  teachStatus.textContent = '';
}

const undoButton = onClick('undo-stroke', () => {
  player.stop();
  pad.undo();
});
const clearButton = onClick('clear', () => {
  player.stop();
  pad.clear();
});
const playButton = onClick('play', () => {
  const example = library.templates[Math.floor(Math.random() * library.templates.length)];
  if (example === undefined) return;
  makeRoomForInk();
  showChainCode([]);
  player.play(imitate(example.strokes, pad.offsetWidth, pad.offsetHeight, 7 * Math.random()), update);
});

element('teach').addEventListener('submit', (event) => {
  event.preventDefault();
  const label = byId('teach-name', HTMLInputElement).value.trim();
  const { strokes } = pad;
  if (strokes.length === 0 || label === '') {
    teachStatus.textContent = strokes.length === 0 ? 'Draw the gesture first.' : 'Give it a name first.';
    return;
  }
  pad.finish();
  library.add([{ label, strokes }]);
  const examples = library.collection.own.filter((gesture) => gesture.label === label).length;
  const outcome = library.isStored ? 'Draw it again to try it.' : 'It could not be saved: see below.';
  teachStatus.textContent = `Taught “${label}”: ${counted(examples, 'example')}. ${outcome}`;
});

starter.addEventListener('change', () => isStarter(starter.value) && library.chooseStarter(starter.value));
pad.addEventListener('strokestart', makeRoomForInk);
pad.addEventListener('change', () => {
  // The last lattice stays in view while the next gesture is being drawn.
  if (pad.isDrawing && pad.strokes.length === 0) showChainCode([]);
  else update();
});
pad.addEventListener('draw', guess);
pad.addEventListener('hold', snap);
pad.addEventListener('strokecancel', update);
library.addEventListener('change', update);
setUpLibraryPanel(library);
update();
