// One shape: drawn, dropped or chosen, and always reduced to a small bitmap whose outline is traced.
import { contourPoints, type Stroke } from 'sumpaths';
import 'sumpaths/pad';
import { reportingTo, setControl, textOf } from '../shared/controls.js';
import { html, svg } from '../shared/dom.js';
import { onFile } from '../shared/files.js';
import { fitInto } from '../shared/sketch.js';

/** Enough for an outline of about 130 steps, which the slider can follow. */
const SIDE = 40;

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

function rasterize(
  paint: (context: CanvasRenderingContext2D) => void,
  width = SIDE,
  height = SIDE,
): ImageData {
  const context = html('canvas', { width, height }).getContext('2d') as CanvasRenderingContext2D;
  paint(context);
  return context.getImageData(0, 0, width, height);
}

function filled(strokes: Stroke[]): ImageData {
  const place = fitInto(strokes, SIDE, SIDE, 0.03);
  return rasterize((context) => {
    for (const point of strokes.flat()) context.lineTo(...place(point));
    context.fill();
    context.stroke();
  });
}

async function fromFile(file: File): Promise<ImageData | undefined> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (picture === undefined) return undefined;
  const shrunk = (length: number) =>
    Math.max(1, Math.round((SIDE * length) / Math.max(picture.width, picture.height)));
  const [width, height] = [shrunk(picture.width), shrunk(picture.height)];
  return rasterize((context) => context.drawImage(picture, 0, 0, width, height), width, height);
}

export class ShapeBox {
  private readonly outline = svg('svg', { viewBox: `-2 -2 ${SIDE + 3} ${SIDE + 3}`, 'aria-hidden': true });
  private own: ImageData | undefined;

  constructor(
    parent: HTMLElement,
    private readonly name: string,
    private readonly example: string,
  ) {
    const pad = html('gesture-pad', {
      pause: 0,
      role: 'img',
      'aria-label': `Drawing area for the ${name} shape`,
    });
    const options = [...Object.keys(EXAMPLES), 'your own'].map((value) => html('option', {}, value));
    const select = html('select', { name, 'aria-label': `The ${name} shape` }, ...options);
    const open = html('button', { 'aria-label': `Open an image as the ${name} shape` }, 'Open');
    select.value = example;
    parent.append(
      html('div', { class: 'shape' }, this.outline, pad),
      html('div', { class: 'row' }, select, open),
    );

    pad.addEventListener('gesture', ({ detail }) => {
      this.take(filled(detail.strokes));
      pad.clear();
    });
    onFile(
      open,
      parent,
      'image/*',
      (file) => void fromFile(file).then((image) => this.take(image, file.name)),
    );
  }

  get image(): ImageData {
    const example = EXAMPLES[textOf(this.name)];
    return example ? filled([example]) : (this.own ?? filled([EXAMPLES[this.example] ?? []]));
  }

  /** Shows the outline, with a dot at step `shift`. */
  show(shift: number): void {
    const points = contourPoints(this.image);
    const mark = (step: number, kind: string, r: number) =>
      svg('circle', { class: kind, r, cx: points[step]?.[0] ?? 0, cy: points[step]?.[1] ?? 0 });
    this.outline.replaceChildren(
      svg('polygon', { points: points.join(' ') }),
      mark(0, 'start', 1.6),
      mark(shift, 'shift', 1),
    );
  }

  /** An image that has no outline leaves the shape as it was. */
  private take(image: ImageData | undefined, fileName = ''): void {
    const isUsable = reportingTo('error', () => {
      if (image === undefined) throw new Error(`${fileName} is not an image that this browser can open.`);
      if (contourPoints(image).length < 4) throw new Error('That shape is too small to have an outline.');
    });
    if (!isUsable) return;
    this.own = image;
    setControl(this.name, 'your own');
  }
}
