// One shape: an example, a drawing or a picture. The user's own is kept in a hidden control, so Undo and reloads cover it.
import { contourPoints, type Stroke } from 'sumpaths';
import 'sumpaths/pad';
import type { GesturePad } from 'sumpaths/pad';
import { setControls, textOf } from '../shared/controls.js';
import { html, messageOf, svg } from '../shared/dom.js';
import { onFile } from '../shared/files.js';
import { warn } from '../shared/messages.js';
import { squareAround } from '../shared/sketch.js';
import { bitmapOf, fromDrawing, fromPicture, SIDE, type Silhouette } from './silhouette.js';

const OWN = 'your own';

interface Shape extends Partial<Silhouette> {
  strokes?: Stroke[];
}

const polar = (radius: (angle: number) => number): Stroke =>
  Array.from({ length: 90 }, (_, k) => (k * Math.PI) / 45).map((angle) => [
    radius(angle) * Math.cos(angle),
    radius(angle) * Math.sin(angle),
  ]);
const polygon = (corners: string): Stroke =>
  corners.split(' ').map((corner) => corner.split(',').map(Number) as [number, number]);

const EXAMPLES: Record<string, Stroke> = {
  arrow: polygon('0,3 5,3 5,0 10,5 5,10 5,7 0,7'),
  'arrow, turned': polygon('3.5,0 7,0 7,5.5 10,5.5 5,10 0,5.5 3.5,5.5'),
  house: polygon('1,10 1,5 0,5 5,0 10,5 9,5 9,10'),
  flower: polar((angle) => 4 + Math.cos(5 * angle)),
  pebble: polar((angle) => 6 + Math.cos(2 * angle) + 0.5 * Math.sin(3 * angle)),
};

export class ShapeBox {
  /** Undefined until there is enough to have an outline. */
  image: ImageData | undefined;
  /** What the user should know or do about this shape. */
  remark = '';
  private readonly outline = svg('svg', { slot: 'overlay', viewBox: `-0.5 -0.5 ${SIDE} ${SIDE}` });
  private readonly pad: GesturePad;
  private readonly clear: HTMLButtonElement;
  private readonly ownName: string;

  constructor(
    parent: HTMLElement,
    private readonly name: string,
    example: string,
  ) {
    this.ownName = `${name}Own`;
    const label = `Drawing area for the ${name} shape`;
    this.pad = html('gesture-pad', { pause: Infinity, role: 'img', 'aria-label': label }, this.outline);
    const options = [...Object.keys(EXAMPLES), OWN].map((value) => html('option', {}, value));
    const select = html('select', { name, 'aria-label': `The ${name} shape` }, ...options);
    const open = html('button', { 'aria-label': `Open an image as the ${name} shape` }, 'Open');
    this.clear = html('button', { 'aria-label': `Clear the ${name} shape` }, 'Clear');
    select.value = example;
    parent.append(
      html('div', { class: 'paper' }, html('p', { class: 'hint' }, 'Draw here'), this.pad),
      html('div', { class: 'row' }, select, open, this.clear),
      html('input', { type: 'hidden', name: this.ownName, 'data-private': true }),
    );

    this.pad.addEventListener('strokestart', () => {
      this.pad.classList.add('inked');
      this.outline.style.visibility = 'hidden';
    });
    this.pad.addEventListener('strokecancel', () => this.refresh());
    this.pad.addEventListener('stroke', ({ detail: { strokes } }) =>
      this.take({ strokes, ...fromDrawing(strokes) }),
    );
    this.clear.addEventListener('click', () => this.take({}));
    const refuse = (why: string) => warn('file-error', why);
    const read = (file: File) =>
      fromPicture(file).then(
        (silhouette) => this.take(silhouette),
        (error) => refuse(messageOf(error)),
      );
    onFile({ button: open, zone: parent, accept: 'image/*' }, read, refuse);
  }

  /** Takes up the controls' values. */
  refresh(): void {
    const example = EXAMPLES[textOf(this.name)];
    const shape = example ? { outline: example } : (JSON.parse(textOf(this.ownName) || '{}') as Shape);
    const { outline, hasOtherParts, strokes = [] } = shape;
    this.image = outline && bitmapOf(outline);
    if (outline === undefined)
      this.remark = `Draw the ${this.name} shape, open a picture, or choose an example.`;
    else
      this.remark = hasOtherParts
        ? `The ${this.name} shape has separate parts. Only the largest is compared.`
        : '';
    // Setting the same strokes again could rescale them between one stroke and the next.
    if (JSON.stringify(strokes) !== JSON.stringify(this.pad.strokes)) this.pad.strokes = strokes;
    this.clear.disabled = !this.pad.classList.toggle('inked', strokes.length > 0 || outline !== undefined);
    this.outline.style.visibility = outline ? '' : 'hidden';
    // A drawing's outline lies on its ink, unless it is of one part only.
    const square = strokes.length > 0 && !hasOtherParts ? squareAround(strokes) : undefined;
    const reach = 1.04 * (square?.halfSide ?? 0);
    const [left, top] = square?.centre.map((middle) => `${middle - reach}px`) ?? ['5%', '5%'];
    const size = square ? `${2 * reach}px` : '90%';
    Object.assign(this.outline.style, { left, top, width: size, height: size });
  }

  /** Shows the outline, with a dot at step `shift`. */
  show(shift: number): void {
    const points = this.image ? contourPoints(this.image) : [];
    const mark = (step: number, kind: string, r: number) =>
      svg('circle', { class: kind, r, cx: points[step]?.[0] ?? 0, cy: points[step]?.[1] ?? 0 });
    this.outline.replaceChildren(
      svg('polygon', { points: points.join(' ') }),
      mark(0, 'start', 1.6),
      mark(shift, 'shift', 1),
    );
  }

  private take(shape: Shape): void {
    setControls({ [this.ownName]: JSON.stringify(shape), [this.name]: OWN });
  }
}
