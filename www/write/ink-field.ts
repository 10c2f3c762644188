// A pad whose ink is read after each stroke, and coloured by character.
import 'sumpaths/pad';
import type { GesturePad } from 'sumpaths/pad';
import type { Character, Stroke, TextCandidate, TextReader } from 'sumpaths/text';
import { reportingTo } from '../shared/controls.js';
import { html, svg } from '../shared/dom.js';
import { fitInto } from '../shared/sketch.js';

const COLOURS = 6;

export const colourOf = (index: number): string => `ink-${index % COLOURS}`;

export const asPercent = (confidence: number): string => `${Math.round(100 * confidence)}%`;

export class InkField {
  private readonly pad: GesturePad;
  private readonly colours = svg('svg', { 'aria-hidden': true });

  /** `id` names the parent, and `${id}-error` the place for errors. */
  constructor(
    private readonly parent: HTMLElement,
    private readonly reader: () => TextReader,
    private readonly onRead: (candidates: TextCandidate[]) => void,
  ) {
    const hint = parent.dataset.hint ?? '';
    this.pad = html('gesture-pad', { role: 'img', 'aria-label': hint });
    this.pad.pause = Infinity;
    parent.append(html('p', { class: 'hint' }, hint), this.pad, this.colours);
    this.pad.addEventListener('strokestart', () => parent.classList.add('inked'));
    this.pad.addEventListener('change', () => this.read());
  }

  get strokes(): Stroke[] {
    return this.pad.strokes;
  }

  /** Puts other ink in the middle of the pad, until the next stroke. */
  show(strokes: Stroke[]): void {
    const { clientWidth: width, clientHeight: height } = this.parent;
    const unit = strokes.map((stroke) => stroke.map(fitInto(strokes, 1, 1, 0)));
    const halfHeight = Math.max(...unit.flat().map(([, y]) => y)) - 0.5;
    const size = Math.min(0.8 * width, (0.3 * height) / halfHeight);
    this.pad.strokes = unit.map((stroke) =>
      stroke.map(([x, y]): Stroke[number] => [width / 2 + (x - 0.5) * size, height / 2 + (y - 0.5) * size]),
    );
    this.read();
  }

  undo(): void {
    this.pad.undo();
  }

  clear(): void {
    this.pad.clear();
  }

  read(): void {
    const { strokes } = this.pad;
    let candidates: TextCandidate[] = [];
    reportingTo(
      `${this.parent.id}-error`,
      () => ({ candidates } = this.reader().read(strokes, { segmentAll: true })),
    );
    this.parent.classList.toggle('inked', strokes.length > 0);
    this.colour(candidates[0]?.characters ?? []);
    this.onRead(candidates);
  }

  colour(characters: Character[]): void {
    const { strokes } = this.pad;
    const lines = characters.flatMap(({ spans }, index) =>
      spans.map(({ stroke, from, to }) => {
        // One point more reaches the next character's ink, and the first point twice makes a dot show.
        const points = strokes[stroke]?.slice(from, to + 1) ?? [];
        return svg('polyline', { class: colourOf(index), points: [points[0], ...points].join(' ') });
      }),
    );
    this.colours.replaceChildren(...lines);
  }
}
