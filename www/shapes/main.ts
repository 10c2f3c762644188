import { cyclicAlignment, cyclicBounds, cyclicDistance, cyclicSop, lattice, traceContour } from 'sumpaths';
import { drawChart } from '../shared/chart.js';
import { keepInUrl, reportingTo, textOf } from '../shared/controls.js';
import { element, svg } from '../shared/dom.js';
import { Heatmap } from '../shared/heatmap.js';
import { ThetaSlider } from '../shared/theta-slider.js';
import { ShapeBox } from './shape-box.js';

/** Less likely shifts would not show in the heatmap. */
const LEAST_SHOWN = 1e-3;

const boxes = [
  new ShapeBox(element('first'), 'first', 'arrow'),
  new ShapeBox(element('second'), 'second', 'arrow, turned'),
] as const;
const heatmap = new Heatmap(element('heatmap'));
const slider = new ThetaSlider(element('theta'), 2);

const codes = () =>
  boxes.map(({ image }) => [...traceContour(image, { relative: textOf('codes') === 'turns' })]) as [
    number[],
    number[],
  ];

/** A line of distances, with the exact one between its bounds. */
function boundsLine(lower: number, exact: number, upper: number): SVGElement {
  const place = (value: number) => 220 + (150 * (2 * value - lower - upper)) / Math.max(2, upper - lower);
  return svg(
    'svg',
    {
      class: 'bounds',
      viewBox: '0 0 440 56',
      role: 'img',
      'aria-label': `Lower bound ${lower}, exact ${exact}, upper bound ${upper}`,
    },
    svg('path', { d: `M${place(lower)} 24v16m0-8H${place(upper)}m0-8v16` }),
    svg('circle', { class: 'spot', cx: place(exact), cy: 32, r: 7 }),
    svg('text', { x: place(lower) - 10, y: 36, 'text-anchor': 'end' }, `lower ${lower}`),
    svg('text', { x: place(exact), y: 14, 'text-anchor': 'middle' }, `exact ${exact}`),
    svg('text', { x: place(upper) + 10, y: 36 }, `upper ${upper}`),
  );
}

function show(): void {
  const [[a, b], { theta }] = [codes(), slider];
  const { shift, cost, pairs } = cyclicAlignment(a, b);
  const { lower, upper } = cyclicBounds(a, b);
  boxes[0].show(0);
  boxes[1].show(shift);
  const estimate = cyclicDistance(a, b, { method: 'weighted' }).toFixed(1);
  element('verdict').textContent =
    `Outlines of ${a.length} and ${b.length} steps, ${cost} edits apart at shift ${shift}. The weighted estimate is ${estimate}.`;
  element('bounds').replaceChildren(boundsLine(lower, cost, upper));

  const { expected, shifts } = cyclicSop(a, b, { theta });
  const [rows, columns] = [a.length + 1, 2 * b.length + 1];
  const nodes = new Float64Array(rows * columns);
  for (const [start, probability] of shifts.entries()) {
    if (probability < LEAST_SHOWN) continue;
    const one = lattice(a, [...b.slice(start), ...b.slice(0, start)], { theta });
    one.nodes.forEach((passage, node) => {
      const at = Math.floor(node / one.columns) * columns + (node % one.columns) + start;
      nodes[at] = (nodes[at] ?? 0) + probability * passage;
    });
  }
  heatmap.paint({ rows, columns, nodes });
  heatmap.trace([pairs], [0, shift]);
  slider.report(`distance over all shifts ${expected.toFixed(1)}`);
  const series = [
    { name: 'shifts', points: Array.from(shifts, (probability, start) => [start, probability] as const) },
  ];
  element('shifts').replaceChildren(
    drawChart({ x: { label: 'shift' }, y: { label: 'probability' }, series }),
  );
}

keepInUrl(() => reportingTo('error', show));
