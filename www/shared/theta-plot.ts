import { line, plot, ruleY, text } from '@observablehq/plot';
import { asImage } from './chart.js';
import { svg } from './dom.js';
import { placeSpot } from './sketch.js';
import { LOG_THETA, thetaAt } from './theta-slider.js';

const { low, high } = LOG_THETA;
const POWERS = [...Array.from({ length: 42 }, (_, k) => low + (k * (high - low)) / 42), high];

/** A measure against θ, with its limit at θ = ∞ as a dashed line. */
export class ThetaPlot {
  private readonly spot = svg('circle', { class: 'spot', r: 5 });
  private chart: ReturnType<typeof plot> | undefined;

  constructor(private readonly parent: HTMLElement) {}

  draw(measure: (theta: number) => number, name: string, limitName: string): void {
    const values = POWERS.map((power) => measure(thetaAt(power)));
    const [limit, highest] = [measure(Infinity), Math.ceil(Math.max(1, ...values))];
    const limitText = `${limitName} ${Number(limit.toFixed(2))}`;
    const tickFormat = (power: number) => (power === high ? '∞' : String(Number(`1e${power}`)));
    this.chart = plot({
      width: 440,
      height: 124,
      marginBottom: 20,
      style: { fontSize: '11px' },
      ariaLabel: `Plot of ${name} against θ. It approaches the ${limitText}.`,
      x: { ticks: [-2, -1, 0, 1, high], tickFormat, line: true },
      y: { domain: [0, highest], ticks: [0, highest], line: true },
      marks: [
        ruleY([limit], { stroke: 'var(--teal)', strokeDasharray: '4 3' }),
        line(values, { x: POWERS, y: values, stroke: 'var(--accent)', strokeWidth: 2 }),
        text([limitText], { y: [limit], frameAnchor: 'left', dx: 6, dy: -8, fill: 'var(--teal)' }),
        text([`${name} against θ`], { frameAnchor: 'top-right', dy: -18 }),
      ],
    });
    this.parent.replaceChildren(asImage(this.chart));
  }

  mark(theta: number, value: number): void {
    const place = (axis: 'x' | 'y', at: number) => Number(this.chart?.scale(axis)?.apply(at));
    if (this.chart instanceof SVGElement)
      placeSpot(this.chart, this.spot, [place('x', Math.min(high, Math.log10(theta))), place('y', value)]);
  }
}
