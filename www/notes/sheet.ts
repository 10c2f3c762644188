// The paper: a pad that grows as it is filled, with boxes over its words and hits.
import { GesturePad } from 'sumpaths/pad';
import type { Box, Hit, Stroke, Word } from 'sumpaths/text';
import { byId, element, svg } from '../shared/dom.js';
import { keyOf, type Mark } from './notebook.js';

/** The blank paper below the last ink, and the space around a box, in pixels. */
const ROOM = 500;
const MARGIN = 5;

const rectangle = ({ x, y, width, height }: Box, attributes: Record<string, string | number>) =>
  svg('rect', {
    x: x - MARGIN,
    y: y - MARGIN,
    width: width + 2 * MARGIN,
    height: height + 2 * MARGIN,
    rx: 6,
    ...attributes,
  });

export const bottomOf = (marks: Mark[]): number =>
  marks.reduce((bottom, { points }) => points.reduce((lowest, [, y]) => Math.max(lowest, y), bottom), 0);

export class Sheet {
  readonly pad = byId('sheet', GesturePad);
  private readonly words = svg('g');
  private readonly hits = svg('g');
  private readonly shape = svg('path', { class: 'shape' });
  private painted: Mark[] = [];

  constructor(onTap: (key: string) => void) {
    this.pad.append(svg('svg', { slot: 'overlay' }, this.hits, this.words, this.shape));
    this.words.addEventListener('click', ({ target }) => onTap((target as SVGElement).dataset.key ?? ''));
    this.pad.addEventListener('strokestart', () => this.pad.classList.add('inked'));
  }

  /** Takes note of a stroke that the pad itself has just painted. */
  adopt(mark: Mark): void {
    this.painted = [...this.painted, mark];
  }

  /** Does nothing during a stroke, which painting would cut short. */
  paint(marks: Mark[]): void {
    if (this.pad.isDrawing) return;
    this.pad.style.minHeight = `max(100%, ${Math.ceil(bottomOf(marks) + ROOM)}px)`;
    this.pad.classList.toggle('inked', marks.length > 0);
    if (marks.length === this.painted.length && marks.every((mark, index) => mark === this.painted[index]))
      return;
    this.pad.strokes = marks.map(({ points }) => points);
    this.painted = marks;
  }

  showWords(words: Word[], selected?: string): void {
    const boxOf = (word: Word) =>
      rectangle(word.box, {
        class: keyOf(word) === selected ? 'word selected' : 'word',
        'data-key': keyOf(word),
      });
    this.words.replaceChildren(...words.map(boxOf));
  }

  showHits(hits: Hit[]): void {
    this.hits.replaceChildren(
      ...hits.map(({ box, confidence }) =>
        rectangle(box, { class: confidence < 0.5 ? 'hit doubtful' : 'hit' }),
      ),
    );
  }

  showShape(strokes: Stroke[] = []): void {
    this.shape.setAttribute('d', strokes.map((stroke) => `M${stroke.join('L')}`).join(''));
  }

  /** Scrolls the paper, and not the page, to the hit at an index or to the selected word. */
  reveal(hit?: number): void {
    const target = hit === undefined ? this.words.querySelector('.selected') : this.hits.children[hit];
    const [own, window] = [target?.getBoundingClientRect(), element('window').getBoundingClientRect()];
    if (own && (own.top < window.top || own.bottom > window.bottom))
      element('window').scrollTop += own.top - window.top - window.height / 3;
  }
}
