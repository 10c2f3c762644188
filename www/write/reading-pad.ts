// A pad whose ink is read after each stroke and coloured by character, with the reading and its alternatives below.
import type { Character, Stroke, TextCandidate } from 'sumpaths/text';
import { asConfidence, element, html, svg } from '../shared/dom.js';
import { Ink, type InkState } from '../shared/ink.js';
import { reportingTo } from '../shared/messages.js';
import { pickOf, textOf, withPick } from './pick.js';

const COLOURS = 6;
const MOST_ALTERNATIVES = 6;

export interface ReadingPadOptions {
  /** The candidates, best first, with their characters. */
  read(strokes: Stroke[]): TextCandidate[];
  onText?: (text: string, strokes: Stroke[]) => void;
  first?: () => InkState<Character[]>;
}

interface Alternative {
  characters: Character[];
  /** Unknown where a pick has changed the text. */
  confidence?: number;
}

const colourOf = (index: number): string => `ink-${index % COLOURS}`;

/** Fills the element `${id}-field`. The page supplies the buttons `${id}-undo` and `${id}-clear`. */
export class ReadingPad {
  readonly ink: Ink<Character[]>;
  private readonly colours = svg('svg', { slot: 'overlay' });
  private readonly value = html('p', { class: 'value', role: 'status' });
  private readonly buttons = html('div', {
    class: 'row alternatives',
    role: 'group',
    'aria-label': 'Alternatives',
  });
  private alternatives: Alternative[] = [];
  private best: Character[] = [];
  /** The strokes that the alternatives were read from. */
  private strokesRead: Stroke[] | undefined;

  constructor(
    private readonly id: string,
    private readonly options: ReadingPadOptions,
  ) {
    const parent = element(`${id}-field`);
    const hint = parent.dataset.hint ?? '';
    const pad = html('gesture-pad', { id, role: 'img', 'aria-label': hint }, this.colours);
    const error = html('p', { id: `${id}-error`, class: 'warning', role: 'alert', hidden: true });
    this.value.dataset.unless = error.id;
    parent.append(
      html('div', { class: 'paper' }, html('p', { class: 'hint' }, hint), pad),
      error,
      this.value,
      this.buttons,
    );
    // A pick leaves the alternatives in their places.
    const onChange = () => (this.ink.state.strokes === this.strokesRead ? this.show() : this.read());
    this.ink = new Ink(id, onChange, options.first);
    // The stroke may be replacing an example.
    pad.addEventListener('change', () => pad.isDrawing && this.colours.replaceChildren());
  }

  read(): void {
    const { strokes, note: pick } = this.ink.state;
    let readings: Alternative[] = [];
    reportingTo(`${this.id}-error`, () => {
      readings = this.options
        .read(strokes)
        .map(({ characters = [], confidence }) => ({ characters, confidence }));
    });
    this.best = readings[0]?.characters ?? [];
    const corrected = (pick ? readings : []).map(({ characters }) => ({
      characters: withPick(characters, pick),
    }));
    const byText = new Map([...corrected, ...readings].map((one) => [textOf(one.characters), one]));
    this.alternatives = [...byText.values()].slice(0, MOST_ALTERNATIVES);
    this.strokesRead = strokes;
    this.buttons.replaceChildren(...this.alternatives.map((one) => this.button(one)));
    this.show();
  }

  private button({ characters, confidence }: Alternative): HTMLButtonElement {
    const share = confidence === undefined ? [] : [' ', html('small', {}, asConfidence(confidence))];
    const button = html('button', {}, textOf(characters), ...share);
    button.addEventListener('click', () =>
      this.ink.change({ ...this.ink.state, note: pickOf(characters, this.best) }),
    );
    return button;
  }

  private chosen(): Alternative | undefined {
    const { note: pick } = this.ink.state;
    const text = textOf(withPick(this.best, pick));
    return this.alternatives.find(({ characters }) => textOf(characters) === text);
  }

  private show(): void {
    const { strokes } = this.ink.state;
    const chosen = this.chosen();
    const characters = chosen?.characters ?? [];
    const notice = chosen
      ? this.ink.exampleNotice
      : strokes.length > 0 && 'No writing found. Write on, undo or clear.';
    this.value.replaceChildren(
      html(
        'output',
        {},
        ...characters.map(({ text }, index) => html('span', { class: colourOf(index) }, text)),
      ),
      html('small', {}, notice || ''),
    );
    this.alternatives.forEach((one, index) =>
      this.buttons.children[index]?.setAttribute('aria-pressed', String(one === chosen)),
    );
    const lines = characters.flatMap(({ spans }, index) =>
      spans.map(({ stroke, from, to }) => {
        // One point more reaches the next character's ink, and the first point twice makes a dot show.
        const points = strokes[stroke]?.slice(from, to + 1) ?? [];
        return svg('polyline', { class: colourOf(index), points: [points[0], ...points].join(' ') });
      }),
    );
    this.colours.replaceChildren(...lines);
    this.options.onText?.(textOf(characters), strokes);
  }
}
