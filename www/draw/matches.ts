import type { Gesture, Recognition, Stroke } from 'sumpaths';
import { element, html } from '../shared/dom.js';
import { Sketch } from '../shared/sketch.js';
import { byLabel } from './library.js';

const MOST_KNOWN_SHOWN = 40;

const asPercent = (confidence: number): string => `${Math.min(99, Math.round(100 * confidence))}%`;

function showVerdict(headline: string, detail: string): void {
  element('verdict').replaceChildren(...(headline ? [html('strong', {}, headline)] : []), detail);
}

/** Before anything is drawn: what could be. */
export function showKnown(templates: Gesture[]): void {
  const firsts = [...byLabel(templates).values()]
    .slice(0, MOST_KNOWN_SHOWN)
    .flatMap((group) => group.slice(0, 1));
  const item = ({ label, strokes }: Gesture) =>
    html('li', { title: label }, new Sketch(strokes).element, html('span', {}, label));
  showVerdict('', firsts.length > 0 ? 'Try one of these:' : 'Nothing is taught yet.');
  element('known').replaceChildren(...firsts.map(item));
  element('matches').replaceChildren();
}

export function showMatches(
  { label, confidence, candidates }: Recognition,
  templateOf: (label: string) => Stroke[],
  onChoose: (label: string) => void,
): void {
  if (label === null) showVerdict('No match', 'The nearest are below. Name it to teach it.');
  else showVerdict(label, `${asPercent(confidence)} sure`);

  const buttons = candidates.map((candidate, rank) => {
    const button = html(
      'button',
      { 'aria-pressed': rank === 0, title: 'Show the alignments with this match' },
      new Sketch(templateOf(candidate.label)).element,
      html('span', { class: 'name' }, candidate.label),
      html('span', { class: 'share' }, asPercent(candidate.confidence)),
      html('span', { class: 'bar' }),
    );
    button.style.setProperty('--share', `${100 * candidate.confidence}%`);
    button.addEventListener('click', () => {
      for (const other of buttons) other.setAttribute('aria-pressed', String(other === button));
      onChoose(candidate.label);
    });
    return button;
  });
  element('matches').replaceChildren(...buttons.map((button) => html('li', {}, button)));
  element('known').replaceChildren();
}
