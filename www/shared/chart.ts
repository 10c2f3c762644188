// The one chart of the demo's pages and the experiments' plots.
import { dot, line, plot, text, type Markish } from '@observablehq/plot';

type Point = readonly [x: number, y: number];

export interface Axis {
  label: string;
  isLog?: boolean;
}

export interface Chart {
  x: Axis;
  y: Axis;
  series: { name: string; points: readonly Point[] }[];
  /** Dots in place of lines. */
  isScatter?: boolean;
}

/** Okabe and Ito's colours, which people with any colour blindness can tell apart. Shapes and dashes tell more apart. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#999933'];
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond'] as const;
const DASHES = ['none', '6 4', '1 4'];
const MARGIN = { left: 68, bottom: 42 };
const LEGEND = { columns: 3, width: 142, line: 16 };

const short = (value: number): string =>
  value.toLocaleString('en', {
    maximumSignificantDigits: 6,
    notation: Math.abs(value) >= 1e4 ? 'compact' : 'standard',
  });

const scale = ({ label, isLog }: Axis) =>
  ({
    label,
    type: isLog ? 'log' : 'linear',
    ticks: 5,
    tickFormat: isLog ? '~g' : short,
    inset: 6,
    line: true,
    labelAnchor: 'center',
    labelArrow: false,
  }) as const;

/** An `<svg>`, with its legend inside, so that it can be saved as a file. Node has to supply a `document`. */
export function drawChart({ x, y, series, isScatter }: Chart, document?: Document): Element {
  const marks = series.flatMap(({ name, points }, index): Markish[] => {
    const colour = COLOURS[index % COLOURS.length];
    const dots = { fill: colour, symbol: SYMBOLS[index % SYMBOLS.length], r: 3.5, opacity: 0.8 };
    const finite = points.filter((point) => point.every(Number.isFinite));
    const isDotted = isScatter || finite.length === 1;
    const stroke = { stroke: colour, strokeWidth: 2, strokeDasharray: DASHES[index % DASHES.length] };
    const data = isDotted ? dot(finite, dots) : line(finite, stroke);
    if (series.length === 1) return [data];
    const dx = 10 - MARGIN.left + LEGEND.width * (index % LEGEND.columns);
    const key = {
      frameAnchor: 'bottom-left',
      dx,
      dy: MARGIN.bottom + 10 + LEGEND.line * Math.floor(index / LEGEND.columns),
      lineAnchor: 'middle',
    } as const;
    return [
      data,
      isDotted
        ? dot([0], { ...dots, ...key, dx: dx + 9 })
        : text([['━━', '╍╍', '┅┅'][index % DASHES.length]], { ...key, fill: colour }),
      text([name], { ...key, dx: dx + 26, lineWidth: 10, textOverflow: 'ellipsis' }),
    ];
  });
  const legend = series.length > 1 ? LEGEND.line * Math.ceil(series.length / LEGEND.columns) + 4 : 0;
  const chart = plot({
    document,
    width: 440,
    height: 242 + legend,
    marginTop: 10,
    marginLeft: MARGIN.left,
    marginBottom: MARGIN.bottom + legend,
    style: { fontSize: '11px' },
    ariaLabel: `${y.label} against ${x.label}`,
    x: { ...scale(x), labelOffset: 34 },
    y: scale(y),
    marks,
  });
  return asImage(chart);
}

/** Plot labels its marks, which ARIA forbids without a role. Readers get the chart's own label. */
export function asImage<T extends Element>(chart: T): T {
  chart.setAttribute('role', 'img');
  chart.classList.add('chart');
  for (const mark of Array.from(chart.querySelectorAll('[aria-label]'))) mark.removeAttribute('aria-label');
  return chart;
}
