import { svg } from './dom.js';
import { placeSpot } from './sketch.js';
import { LOG_THETA, thetaAt } from './theta-slider.js';

const SIZE = { width: 440, height: 124 };
const AREA = { left: 34, right: 428, top: 18, bottom: 104 };
const SAMPLES = 42;

const across = (power: number): number =>
  AREA.left +
  (AREA.right - AREA.left) * Math.min(1, (power - LOG_THETA.low) / (LOG_THETA.high - LOG_THETA.low));

const text = (x: number, y: number, anchor: string, words: string, name = '') =>
  svg('text', { x, y, 'text-anchor': anchor, class: name }, words);

/** A measure against θ, with its limit at θ = ∞ as a dashed line. */
export class ThetaPlot {
  private readonly element = svg('svg', {
    class: 'plot',
    role: 'img',
    viewBox: `0 0 ${SIZE.width} ${SIZE.height}`,
  });
  private readonly spot = svg('circle', { class: 'spot', r: 5 });
  private highest = 1;

  constructor(parent: HTMLElement) {
    parent.append(this.element);
  }

  draw(measure: (theta: number) => number, name: string, limitName: string): void {
    const powers = Array.from(
      { length: SAMPLES },
      (_, k) => LOG_THETA.low + (k * (LOG_THETA.high - LOG_THETA.low)) / SAMPLES,
    );
    const samples = [...powers, LOG_THETA.high].map((power) => ({ power, value: measure(thetaAt(power)) }));
    const limit = measure(Infinity);
    this.highest = Math.ceil(Math.max(1, ...samples.map(({ value }) => value)));
    const curve = samples.map(({ power, value }) => `${across(power)} ${this.down(value)}`);
    const limitText = `${limitName} ${Number(limit.toFixed(2))}`;
    const tick = (power: number, label: string) => text(across(power), SIZE.height - 4, 'middle', label);

    this.element.setAttribute('aria-label', `Plot of ${name} against θ. It approaches the ${limitText}.`);
    this.element.replaceChildren(
      svg('path', { d: `M${AREA.left} ${AREA.top}V${AREA.bottom}H${AREA.right}` }),
      svg('path', { class: 'limit', d: `M${AREA.left} ${this.down(limit)}H${AREA.right}` }),
      svg('path', { class: 'curve', d: `M${curve.join('L')}` }),
      text(AREA.left + 6, this.down(limit) - 5, 'start', limitText, 'limit-label'),
      text(AREA.right, 10, 'end', `${name} against θ`),
      ...[0, this.highest].map((value) => text(AREA.left - 6, this.down(value) + 4, 'end', String(value))),
      ...[-2, -1, 0, 1].map((power) => tick(power, String(Number(`1e${power}`)))),
      tick(LOG_THETA.high, '∞'),
    );
  }

  mark(theta: number, value: number): void {
    placeSpot(this.element, this.spot, [across(Math.log10(theta)), this.down(value)]);
  }

  private down(value: number): number {
    return AREA.bottom - ((AREA.bottom - AREA.top) * value) / this.highest;
  }
}
