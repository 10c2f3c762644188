import { html } from './dom.js';

/** The slider's range, as powers of ten. Its last stop stands for infinity. */
export const LOG_THETA = { low: -2, high: 2.2 };

export const thetaAt = (power: number): number => (power >= LOG_THETA.high ? Infinity : 10 ** power);

export class ThetaSlider {
  private readonly input: HTMLInputElement;
  private readonly output = html('output', { 'aria-live': 'off' });

  constructor(parent: HTMLElement, theta: number, name = 'theta') {
    const range = { min: LOG_THETA.low, max: LOG_THETA.high, step: 'any', value: Math.log10(theta) };
    this.input = html('input', { type: 'range', name, 'aria-label': 'θ, on a log scale', ...range });
    const ends = [html('span', {}, 'all paths'), this.input, html('span', {}, 'best path')];
    // The text is below, so that the slider stays still when it wraps.
    parent.append(html('div', { class: 'theta' }, ...ends, this.output));
  }

  get theta(): number {
    return thetaAt(this.input.valueAsNumber);
  }

  /** Shows θ, and what the page measured at it. */
  report(...measures: string[]): void {
    const measured = measures.filter(Boolean).join(' · ');
    const theta = `θ = ${this.theta === Infinity ? '∞' : Number(this.theta.toPrecision(2))}`;
    this.output.replaceChildren(html('strong', {}, theta), ` · ${measured}`);
    this.input.setAttribute('aria-valuetext', `${theta}, ${measured}`);
  }
}
