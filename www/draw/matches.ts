import type { Candidate, Gesture, Recognition, Stroke } from 'sumpaths';
import { asConfidence, counted, element, html } from '../shared/dom.js';
import { Sketch } from '../shared/sketch.js';
import { byLabel } from './collection.js';

const MOST_KNOWN_SHOWN = 40;

export function showVerdict(headline: string, detail: string, isChanging = false): void {
  // A screen reader should hear the verdict on a finished stroke, not one a frame.
  element('verdict').setAttribute('aria-busy', String(isChanging));
  element('verdict').replaceChildren(
    ...(headline ? [html('strong', { title: headline }, headline)] : []),
    detail,
  );
}

/** Before anything is drawn: what could be. */
export function showKnown(templates: Gesture[]): void {
  const groups = [...byLabel(templates).values()];
  const firsts = groups.slice(0, MOST_KNOWN_SHOWN).flatMap((group) => group.slice(0, 1));
  const more =
    groups.length > firsts.length ? [html('li', {}, `and ${groups.length - firsts.length} more`)] : [];
  const item = ({ label, strokes }: Gesture) =>
    html('li', { title: label }, new Sketch(strokes).element, html('span', {}, label));
  showVerdict(
    '',
    firsts.length > 0 ? `Draw any of ${counted(groups.length, 'known gesture')}.` : 'Nothing is taught yet.',
  );
  element('matches-title').textContent = 'Known gestures';
  element('known').replaceChildren(...firsts.map(item), ...more);
  element('matches').replaceChildren();
}

function matchButton({ label, confidence }: Candidate, template: Stroke[]): HTMLButtonElement {
  const button = html(
    'button',
    {},
    new Sketch(template).element,
    html('span', { class: 'name' }, label),
    html('span', { class: 'share' }, asConfidence(confidence)),
    html('span', { class: 'bar' }),
  );
  button.style.setProperty('--share', `${100 * confidence}%`);
  return button;
}

function showButtons(buttons: HTMLButtonElement[]): void {
  element('matches').replaceChildren(...buttons.map((button) => html('li', {}, button)));
  element('matches-title').textContent = 'Matches';
  element('known').replaceChildren();
}

/** While the pen is down: the gestures that the drawing may yet become. */
export function showGuesses(guess: Recognition | null, templates: Gesture[]): void {
  if (guess === null) return showVerdict('…', 'Too many gestures to guess before you lift.', true);
  const { label, candidates } = guess;
  const progress = Math.round(10 * (candidates[0]?.progress ?? 0)) * 10;
  if (label === null) showVerdict('…', 'Nothing taught begins like this.', true);
  else showVerdict(`${label}…`, `about ${progress}% drawn`, true);
  const templateOf = (wanted: string) =>
    templates.find((template) => template.label === wanted)?.strokes ?? [];
  showButtons(candidates.map((candidate) => matchButton(candidate, templateOf(candidate.label))));
}

export function showMatches(
  { label, confidence, candidates }: Recognition,
  advice: string,
  templateOf: (label: string) => Stroke[],
  onChoose: (label: string) => void,
): void {
  if (label === null) showVerdict('No match', `${advice} Or teach it.`);
  else showVerdict(label, `${asConfidence(confidence)} sure. ${advice}`);

  const buttons = candidates.map((candidate, rank) => {
    const button = matchButton(candidate, templateOf(candidate.label));
    button.title = 'Show the alignments with this match';
    button.setAttribute('aria-pressed', String(rank === 0));
    button.addEventListener('click', () => {
      for (const other of buttons) other.setAttribute('aria-pressed', String(other === button));
      onChoose(candidate.label);
    });
    return button;
  });
  showButtons(buttons);
}
