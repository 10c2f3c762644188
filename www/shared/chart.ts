// A small chart, built from any kind of SVG element, so that the pages and the experiments' plots share it.
type Point = readonly [x: number, y: number];
type Make<T> = (
  tag: 'svg' | 'path' | 'text',
  attributes: Record<string, string | number>,
  ...children: (T | string)[]
) => T;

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

/** Okabe and Ito's colours, which people with any colour blindness can tell apart. Dashes tell more apart. */
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#999933'];
const MARKS = ['m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0', 'm-3-3h6v6h-6z', 'm0-4l4 7h-8z', 'm0-4l4 4l-4 4l-4-4z'];
const AREA = { left: 58, right: 428, top: 10, bottom: 200 };
const LEGEND = { columns: 3, line: 16 };

function scale({ isLog }: Axis, values: number[], from: number, to: number) {
  const warp = isLog ? Math.log10 : (value: number) => value;
  const warped = values.map(warp).filter(Number.isFinite);
  let [low, high] = [
    warped.reduce((a, b) => Math.min(a, b), Infinity),
    warped.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  if (!(high - low > 1e-9 * Math.abs(high))) [low, high] = Number.isFinite(low) ? [low - 1, low + 1] : [0, 1];
  const magnitude = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = isLog
    ? 1
    : magnitude * ([1, 2, 5].find((factor) => (high - low) / (factor * magnitude) <= 6) ?? 10);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
  return {
    place: (value: number) => Number((from + ((to - from) * (warp(value) - low)) / (high - low)).toFixed(1)),
    ticks: ticks.map((tick) => Number((isLog ? 10 ** tick : tick).toPrecision(12))),
  };
}

export function drawChart<T>({ x, y, series, isScatter }: Chart, make: Make<T>): T {
  const all = series.flatMap(({ points }) => points);
  const across = scale(
    x,
    all.map((point) => point[0]),
    AREA.left + 6,
    AREA.right - 6,
  );
  const down = scale(
    y,
    all.map((point) => point[1]),
    AREA.bottom - 6,
    AREA.top + 6,
  );
  const text = (atX: number, atY: number, anchor: string, words: string, more = {}) =>
    make('text', { x: atX, y: atY, 'text-anchor': anchor, ...more }, words);
  const short = (value: number) =>
    Math.abs(value) >= 1e4 ? value.toLocaleString('en', { notation: 'compact' }) : String(value);

  const drawn = series.flatMap(({ name, points }, index) => {
    const colour = COLOURS[index % COLOURS.length] ?? '';
    const shape = (places: string[]) =>
      isScatter
        ? make('path', {
            d: places.map((place) => `M${place}${MARKS[index % MARKS.length]}`).join(''),
            fill: colour,
            opacity: 0.8,
          })
        : make('path', {
            d: `M${places.join('L')}l0 0`,
            fill: 'none',
            stroke: colour,
            'stroke-width': 2,
            'stroke-linecap': 'round',
            'stroke-dasharray': ['none', '6 4', '1 4'][index % 3] ?? '',
          });
    const places = points
      .map(([px, py]) => [across.place(px), down.place(py)])
      .filter((place) => place.every(Number.isFinite));
    const data = places.length > 0 ? [shape(places.map((place) => place.join(' ')))] : [];
    if (series.length === 1) return data;
    const [keyX, keyY] = [
      10 + 142 * (index % LEGEND.columns),
      AREA.bottom + 48 + LEGEND.line * Math.floor(index / LEGEND.columns),
    ];
    const key = shape(isScatter ? [`${keyX + 9} ${keyY}`] : [`${keyX} ${keyY}`, `${keyX + 18} ${keyY}`]);
    return [
      ...data,
      key,
      text(keyX + 24, keyY + 4, 'start', name.length > 20 ? `${name.slice(0, 19)}…` : name),
    ];
  });

  const height =
    AREA.bottom + 42 + (series.length > 1 ? LEGEND.line * Math.ceil(series.length / LEGEND.columns) : 0);
  const middle = (AREA.top + AREA.bottom) / 2;
  return make(
    'svg',
    {
      class: 'chart',
      viewBox: `0 0 440 ${height}`,
      role: 'img',
      'aria-label': `${y.label} against ${x.label}`,
      'font-size': 11,
    },
    make('path', {
      d: `M${AREA.left} ${AREA.top}V${AREA.bottom}H${AREA.right}`,
      fill: 'none',
      stroke: '#999',
    }),
    ...across.ticks.map((tick) => text(across.place(tick), AREA.bottom + 14, 'middle', short(tick))),
    ...down.ticks.map((tick) => text(AREA.left - 5, down.place(tick) + 4, 'end', short(tick))),
    text((AREA.left + AREA.right) / 2, AREA.bottom + 30, 'middle', x.label),
    text(11, middle, 'middle', y.label, { transform: `rotate(-90 11 ${middle})` }),
    ...drawn,
  );
}
