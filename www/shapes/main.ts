import { cyclicAlignment, cyclicBounds, cyclicDistance, cyclicSop, lattice, traceContour } from 'sumpaths';
import { drawChart } from '../shared/chart.js';
import { keepControls, textOf } from '../shared/controls.js';
import { element, svg } from '../shared/dom.js';
import { Heatmap } from '../shared/heatmap.js';
import { reportingTo, warn } from '../shared/messages.js';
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

/** A line of distances, with the exact one between its bounds. */
function boundsLine(lower: number, exact: number, upper: number): SVGElement {
  const place = (value: number) => (lower === upper ? 160 : 40 + (240 * (value - lower)) / (upper - lower));
  return svg(
    'svg',
    {
      class: 'bounds',
      viewBox: '0 0 320 62',
      role: 'img',
      'aria-label': `Lower bound ${lower}, exact ${exact}, upper bound ${upper}`,
    },
    svg('path', { d: `M${place(lower)} 22v16m0-8H${place(upper)}m0-8v16` }),
    svg('circle', { class: 'spot', cx: place(exact), cy: 30, r: 7 }),
    svg('text', { x: place(exact), y: 14, 'text-anchor': 'middle' }, `exact ${exact}`),
    ...(lower === upper
      ? [svg('text', { x: 160, y: 56, 'text-anchor': 'middle' }, 'Both bounds are exact')]
      : [
          svg('text', { x: place(lower) - 28, y: 56 }, `lower ${lower}`),
          svg('text', { x: place(upper) + 28, y: 56, 'text-anchor': 'end' }, `upper ${upper}`),
        ]),
  );
}

function show(): void {
  const relative = textOf('codes') === 'turns';
  const [a, b] = boxes.map(({ image }) => image && [...traceContour(image, { relative })]);
  const remarks = boxes
    .map(({ remark }) => remark)
    .join(' ')
    .trim();
  for (const box of boxes) box.show(0);
  if (!a || !b) throw new Error(remarks);
  const { theta } = slider;
  const { shift, cost, pairs } = cyclicAlignment(a, b);
  const { lower, upper } = cyclicBounds(a, b);
  boxes[1].show(shift);
  const estimate = cyclicDistance(a, b, { method: 'weighted' }).toFixed(1);
  element('verdict').textContent =
    `Outlines of ${a.length} and ${b.length} steps, ${cost} edits apart at shift ${shift}. The weighted estimate is ${estimate}. ${remarks}`;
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

keepControls(() => {
  warn('file-error');
  for (const box of boxes) box.refresh();
  reportingTo('error', show);
});
