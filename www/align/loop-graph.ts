import { sopGraph } from 'sumpaths';
import { svg } from '../shared/dom.js';
import { ThetaSlider } from '../shared/theta-slider.js';

const PLACES = { start: [34, 130], A: [150, 60], B: [290, 60], C: [220, 195], end: [406, 130] } as const;
type Name = keyof typeof PLACES;

/** Each edge, with how far it bows to its left. */
const EDGES: [from: Name, to: Name, cost: number, bow: number][] = [
  ['start', 'A', 1, 0],
  ['A', 'B', 1, 34],
  ['B', 'A', 1, 34],
  ['B', 'end', 1, 0],
  ['start', 'C', 2, -14],
  ['C', 'end', 2, -14],
  ['B', 'C', 1, 10],
  ['C', 'A', 1, 10],
];
const RADIUS = 22;

function drawEdge([from, to, cost, bow]: (typeof EDGES)[number]) {
  const [[x0, y0], [x1, y1]] = [PLACES[from], PLACES[to]];
  const length = Math.hypot(x1 - x0, y1 - y0);
  const aside = (by: number) =>
    [(x0 + x1) / 2 + (by * (y1 - y0)) / length, (y0 + y1) / 2 - (by * (x1 - x0)) / length] as const;
  const [x, y] = aside(bow);
  const toward = (xEnd: number, yEnd: number, by: number) => {
    const share = by / Math.hypot(x - xEnd, y - yEnd);
    return `${xEnd + share * (x - xEnd)} ${yEnd + share * (y - yEnd)}`;
  };
  const d = `M${toward(x0, y0, RADIUS)}Q${x} ${y} ${toward(x1, y1, RADIUS + 12)}`;
  const [labelX, labelY] = aside(bow / 2 + (bow < 0 ? -18 : 18));
  const line = svg('path', { class: 'edge', d, 'marker-end': 'url(#head)' });
  return { line, label: svg('text', { x: labelX, y: labelY }, String(cost)) };
}

export class LoopGraph {
  private readonly slider: ThetaSlider;
  private readonly edges = EDGES.map(drawEdge);

  constructor(parent: HTMLElement, sliderParent: HTMLElement) {
    this.slider = new ThetaSlider(sliderParent, 0.6, 'graphTheta');
    const size = { markerWidth: 13, markerHeight: 16, refX: 1, refY: 8, markerUnits: 'userSpaceOnUse' };
    const head = svg(
      'marker',
      { id: 'head', orient: 'auto', ...size },
      svg('path', { d: 'M0 0L13 8L0 16z' }),
    );
    const nodes = Object.entries(PLACES).flatMap(([name, [x, y]]) => [
      svg('circle', { cx: x, cy: y, r: RADIUS }),
      svg('text', { x, y }, name),
    ]);
    const picture = {
      class: 'graph',
      viewBox: '0 0 440 225',
      role: 'img',
      'aria-label': 'A graph from start to end, with a loop through A, B and C',
    };
    parent.append(
      svg('svg', picture, head, ...this.edges.flatMap(({ line, label }) => [line, label]), ...nodes),
    );
  }

  show(): void {
    const edges = EDGES.map(([from, to, cost]) => [from, to, cost] as const);
    let links: Float64Array | undefined;
    try {
      const passages = sopGraph({ edges, source: 'start', target: 'end', theta: this.slider.theta });
      links = passages.links;
      this.slider.report(`expected cost ${passages.expected.toFixed(2)}`);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.slider.report('the sum diverges');
    }
    for (const [index, { line }] of this.edges.entries()) {
      line.classList.toggle('diverged', links === undefined);
      line.setAttribute('stroke-width', Math.min(15, 0.5 + 6 * (links?.[index] ?? 0.2)).toFixed(2));
    }
  }
}
