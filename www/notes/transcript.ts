// The text of the notes, a button for each word, and the alternatives of the one that is selected.
import type { Hit, Word } from 'sumpaths/text';
import { element, html } from '../shared/dom.js';
import { keyOf, type Notes } from './notebook.js';

const textOf = (word: Word, { picks }: Notes): string => picks.get(keyOf(word)) ?? word.text;

function linesOf(words: Word[]): Word[][] {
  const lines: Word[][] = [];
  words.forEach((word) => (lines[word.line] ??= []).push(word));
  return lines.filter(Boolean);
}

export const plainText = (words: Word[], notes: Notes): string =>
  linesOf(words)
    .map((line) => line.map((word) => textOf(word, notes)).join(' '))
    .join('\n');

/** Fills a container with buttons, and gives the focus back to the one that had it. */
function refill(id: string, children: Node[]): void {
  const focused = element(id).contains(document.activeElement)
    ? (document.activeElement as HTMLElement).dataset.key
    : undefined;
  element(id).replaceChildren(...children);
  [...element(id).querySelectorAll('button')]
    .find(({ dataset }) => dataset.key === focused)
    ?.focus({ preventScroll: true });
}

export function showTranscript(words: Word[], hits: Hit[], notes: Notes, selected?: string): void {
  const found = new Set(
    hits.flatMap(({ strokes }) => strokes.slice(strokes.length >> 1, (strokes.length >> 1) + 1)),
  );
  const button = (word: Word) => {
    const attributes = { 'data-key': keyOf(word), 'aria-pressed': keyOf(word) === selected };
    const text = textOf(word, notes) || '?';
    return html(
      'button',
      attributes,
      word.strokes.some((id) => found.has(id)) ? html('mark', {}, text) : text,
    );
  };
  refill(
    'text',
    linesOf(words).map((line) => html('p', {}, ...line.flatMap((word) => [button(word), ' ']))),
  );

  const word = words.find((each) => keyOf(each) === selected);
  const texts = word ? new Set([...word.candidates.map(({ text }) => text), textOf(word, notes)]) : [];
  const choice = (text: string) =>
    html(
      'button',
      { 'data-key': text, 'aria-pressed': word !== undefined && text === textOf(word, notes) },
      text,
    );
  const advice = html(
    'span',
    { class: 'note' },
    words.length > 0 ? 'Tap a word for other readings of it.' : 'The text appears here as you write.',
  );
  refill('alternatives', word ? [...texts].map(choice) : [advice]);
}

/** Scrolls the text, and not the page, to the word that has a stroke. */
export function revealWord(words: Word[], id: number): void {
  const button =
    element('text').querySelectorAll('button')[words.findIndex(({ strokes }) => strokes.includes(id))];
  const [own, window] = [button?.getBoundingClientRect(), element('text').getBoundingClientRect()];
  if (own)
    element('text').scrollTop += Math.max(0, own.bottom - window.bottom) + Math.min(0, own.top - window.top);
}

export function onKeyClick(id: string, listener: (key: string) => void): void {
  element(id).addEventListener('click', ({ target }) => {
    const key = (target as Element).closest('button')?.dataset.key;
    if (key !== undefined) listener(key);
  });
}
