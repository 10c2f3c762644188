import type { Stroke } from 'sumpaths/text';
import { keepControls, textOf } from '../shared/controls.js';
import { byId, counted, element, messageOf, onClick } from '../shared/dom.js';
import { onFile } from '../shared/files.js';
import { markOf, Notebook } from './notebook.js';
import { strokesOfFile } from './opening.js';
import type { Reply } from './protocol.js';
import { Reader, type Question } from './reader.js';
import { bottomOf, Sheet } from './sheet.js';
import { onKeyClick, plainText, revealWord, showTranscript } from './transcript.js';

const PROBLEMS = {
  page: 'There is too much ink to read. Undo the last change, or copy and clear.',
  query: 'Search for a few words in the Latin alphabet.',
  language: 'The word list could not be loaded, so this is read without it.',
};

const search = byId('search', HTMLInputElement);
const notebook = new Notebook(update);
const sheet = new Sheet(select);
const reader = new Reader(takeReply, () =>
  tell('The reader could not start. Your ink is kept. Reload to try again.'),
);

let reply: Reply = { words: [], erased: [], hits: [] };
/** The key of the selected word, and the index of the hit that was last scrolled to. */
let selected: string | undefined;
let hitShown = 0;
/** The strokes that were just drawn and are not read yet. Only such a scribble erases. */
const fresh = new Set<number>();
/** The stroke that is being held still, and the shape that is offered for it. */
let held: Stroke | undefined;
let shape: Reply['shape'];
let queryShown = '';

function tell(message = ''): void {
  element('status').textContent = message;
}

function ask(): void {
  reader.ask({ marks: notebook.notes.marks, language: textOf('language'), query: search.value.trim(), held });
  element('text').ariaBusy = 'true';
}

function update(): void {
  tell();
  sheet.paint(notebook.notes.marks);
  clearButton.disabled = notebook.notes.marks.length === 0;
  ask();
}

function show(): void {
  const { words, hits } = reply;
  sheet.showWords(words, selected);
  sheet.showHits(hits);
  showTranscript(words, hits, notebook.notes, selected);
  copyButton.disabled = words.length === 0;
  element('found').textContent =
    queryShown === '' ? '' : hits.length === 0 ? 'Not found' : counted(hits.length, 'hit');
  element('text').ariaBusy = String(reader.isBusy);
}

function takeReply(answer: Reply, question: Question): void {
  const drawn = question.marks.map(({ id }) => id).filter((id) => fresh.delete(id));
  if (held !== undefined && held === question.held) offer(answer.shape);
  if (answer.erased.length > 1 && drawn.some((id) => answer.erased.includes(id))) {
    notebook.amend({ marks: notebook.notes.marks.filter(({ id }) => !answer.erased.includes(id)) });
    tell('Erased. Undo brings it back.');
  }
  if (answer.problem) tell(PROBLEMS[answer.problem]);
  const isNewQuery = question.query !== queryShown;
  [reply, queryShown] = [answer, question.query];
  show();
  drawn.slice(-1).forEach((id) => revealWord(reply.words, id));
  if (isNewQuery) revealHit(0);
}

function revealHit(index: number): void {
  hitShown = index % Math.max(1, reply.hits.length);
  sheet.reveal(hitShown);
  reply.hits[hitShown]?.strokes.slice(0, 1).forEach((id) => revealWord(reply.words, id));
}

function select(key: string): void {
  selected = key === selected ? undefined : key;
  show();
  sheet.reveal();
  if (selected) revealWord(reply.words, parseInt(selected));
}

function offer(offered?: Reply['shape']): void {
  shape = offered;
  sheet.showShape(shape?.strokes);
  if (shape) tell(`Lift to keep the ${shape.label}, or draw on.`);
}

function letGo(): void {
  held = undefined;
  offer();
  tell();
}

function addStroke(points: Stroke): void {
  const [mark, kept, { marks }] = [markOf(points), shape, notebook.notes];
  letGo();
  sheet.adopt(mark);
  if (!kept) fresh.add(mark.id);
  notebook.change({ marks: [...marks, mark] });
  if (!kept) return;
  notebook.change({ marks: [...marks, ...kept.strokes.map(markOf)] });
  tell(`Snapped to “${kept.label}”. Undo brings back your own line.`);
}

async function open(file: File): Promise<void> {
  try {
    const top = bottomOf(notebook.notes.marks);
    const strokes = await strokesOfFile(file, top, sheet.pad.clientWidth, notebook.notes.marks.length);
    notebook.change({ marks: [...notebook.notes.marks, ...strokes.map(markOf)] });
    element('window').scrollTop = top;
    tell(`Added ${counted(strokes.length, 'stroke')} from “${file.name}”.`);
  } catch (error) {
    tell(`“${file.name}” was not opened. ${messageOf(error)}`);
  }
}

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(plainText(reply.words, notebook.notes));
    tell('Copied.');
  } catch {
    getSelection()?.selectAllChildren(element('text'));
    tell('This browser would not copy. The text is selected, so copy it yourself.');
  }
}

const clearButton = onClick('clear', () => {
  notebook.change({ marks: [] });
  tell('Cleared. Undo brings it back.');
});
const copyButton = onClick('copy', () => void copy());
for (const tool of ['pen', 'select']) {
  onClick(tool, () =>
    ['pen', 'select'].forEach((other) => (element(other).ariaPressed = String(other === tool))),
  );
}
onFile({ button: element('open'), zone: document.body }, open, tell);
onKeyClick('text', select);
onKeyClick('alternatives', (text) => {
  if (selected) notebook.change({ picks: new Map(notebook.notes.picks).set(selected, text) });
  show();
});
search.addEventListener('input', update);
search.addEventListener('keydown', ({ key }) => key === 'Enter' && revealHit(hitShown + 1));
sheet.pad.addEventListener('stroke', ({ detail }) => addStroke(detail.strokes.at(-1) ?? []));
sheet.pad.addEventListener('hold', ({ detail }) => {
  held = detail.strokes.at(-1);
  ask();
});
sheet.pad.addEventListener('holdend', letGo);
sheet.pad.addEventListener('strokecancel', () => {
  letGo();
  sheet.paint(notebook.notes.marks);
});
keepControls(update);
show();
update();
