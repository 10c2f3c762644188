import { english } from 'sumpaths/english';
import { TextReader, type TextCandidate } from 'sumpaths/text';
import { keepInUrl, textOf } from '../shared/controls.js';
import { element, html, onClick } from '../shared/dom.js';
import { asPercent, colourOf, InkField } from './ink-field.js';
import { LatticeView } from './lattice-view.js';
import { joined, printed } from './sample-ink.js';

const EXAMPLES = [
  () => joined('hello'),
  () => printed('Room 42'),
  () => joined('world'),
  () => printed('sum over\nall paths'),
];

const wordReader = new TextReader({ words: english });
const lattice = new LatticeView(wordReader);

function choose(candidates: TextCandidate[], rank: number): void {
  const { text = '', characters = [] } = candidates[rank] ?? {};
  element('reading').replaceChildren(
    ...characters.map(({ text }, index) => html('span', { class: colourOf(index) }, text)),
  );
  element('candidates')
    .querySelectorAll('button')
    .forEach((button, index) => button.setAttribute('aria-pressed', String(index === rank)));
  writing.colour(characters);
  lattice.show(writing.strokes, text);
}

function offer(candidates: TextCandidate[]): void {
  const buttons = candidates.map(({ text, confidence }, rank) => {
    const button = html('button', {}, text, ' ', html('small', {}, asPercent(confidence)));
    button.addEventListener('click', () => choose(candidates, rank));
    return button;
  });
  element('candidates').replaceChildren(...buttons);
  choose(candidates, 0);
}

const writing = new InkField(element('writing'), () => wordReader, offer);
let nextExample = 0;
const showExample = () => writing.show(EXAMPLES[nextExample++ % EXAMPLES.length]?.() ?? []);
onClick('example', showExample);
onClick('undo', () => writing.undo());
onClick('clear', () => writing.clear());

/** A small pad that fills in one value. */
function formField(id: string, reader: () => TextReader): InkField {
  const field = new InkField(element(id), reader, ([best]) => {
    const parts = best ? [best.text, ' ', html('small', {}, asPercent(best.confidence))] : [];
    element(`${id}-value`).replaceChildren(...parts);
  });
  onClick(`${id}-clear`, () => field.clear());
  return field;
}

const numberReader = new TextReader({ characters: '0123456789.,-' });
formField('number', () => numberReader);

let listReader: TextReader | undefined;
const listed = () =>
  textOf('list')
    .split(',')
    .map((entry) => entry.trim().replace(/\s+/g, ' '))
    .filter(Boolean);
const pick = formField('pick', () => (listReader ??= new TextReader({ words: listed(), onlyWords: true })));

keepInUrl((name) => {
  if (name !== 'list') lattice.paint();
  if (name === 'theta') return;
  listReader?.free();
  listReader = undefined;
  pick.read();
});
showExample();
