import { paintLattice, type Lattice, type Pair } from 'sumpaths';
import { html, svg } from './dom.js';

export type Cell = [row: number, column: number];
type Nodes = Pick<Lattice, 'rows' | 'columns' | 'nodes'>;

/** The symbols of an axis shrink to fit. Past this many they would be too small to read. */
const MOST_AXIS_SYMBOLS = 48;
const VISIBLE: Partial<Record<string, string>> = { ' ': '␣', '\n': '↵' };
const MOVES: Record<string, Cell> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
export const ABOUT_NODES = {
  prompt: 'How likely an alignment is to pass through each cell. Point at one.',
  describe: ([row, column]: Cell, probability: string) =>
    `Row ${row}, column ${column}: passed with probability ${probability}.`,
};

function legend(): HTMLElement {
  // The colour follows the square root, so even steps along the bar are squares.
  const steps = 128;
  const nodes = Float64Array.from({ length: steps }, (_, step) => (step / (steps - 1)) ** 2);
  const bar = html('canvas');
  paintLattice(bar, { rows: 1, columns: steps, nodes });
  const ticks = [0, 0.05, 0.25, 0.5, 1].map((probability) => {
    const tick = html('span', {}, `${100 * probability}%`);
    tick.style.left = `${100 * Math.sqrt(probability)}%`;
    tick.style.translate = probability === 0 ? '0' : probability === 1 ? '-100%' : '-50%';
    return tick;
  });
  return html('div', { class: 'legend', 'aria-hidden': true }, bar, ...ticks);
}

function asPercent(probability: number): string {
  return probability > 0 && probability < 1e-4
    ? 'under 0.01%'
    : `${Number((100 * probability).toPrecision(3))}%`;
}

/** The nodes that an alignment passes through, from `start`. */
export function nodesOf(pairs: readonly Pair[], start: Cell = [0, 0]): Cell[] {
  let [row, column] = start;
  return [start, ...pairs.map(([i, j]): Cell => [i === null ? row : ++row, j === null ? column : ++column])];
}

/** Node probabilities as colours, with the two sequences along the axes. A cell is chosen by pointer or keys. */
export class Heatmap {
  /** The painted area, over which a page may lay its own marks. */
  readonly map: HTMLElement;
  private readonly canvas = html('canvas');
  private readonly paths = svg('svg', { preserveAspectRatio: 'none' });
  private readonly cursor = html('div', { class: 'cursor', hidden: true });
  private readonly side = html('div', { class: 'axis side', 'aria-hidden': true });
  private readonly top = html('div', { class: 'axis top', 'aria-hidden': true });
  private readonly readout = html('p', { class: 'readout', 'aria-live': 'polite' });
  private lattice: Nodes = { rows: 1, columns: 1, nodes: Float64Array.of(1) };
  private cell: Cell | undefined;
  private lacksLabels = false;

  constructor(
    parent: HTMLElement,
    private readonly onPoint: (cell: Cell | undefined) => void = () => {},
    private readonly wording = ABOUT_NODES,
  ) {
    const label = 'Heatmap of probabilities. The arrow keys move over it.';
    this.map = html(
      'div',
      { class: 'map', tabindex: 0, role: 'img', 'aria-label': label },
      this.canvas,
      this.paths,
      this.cursor,
    );
    parent.append(html('div', { class: 'heatmap' }, this.top, this.side, this.map, legend(), this.readout));
    for (const type of ['pointermove', 'pointerdown'] as const) {
      this.map.addEventListener(type, ({ clientX, clientY }) => {
        const { left, top, width, height } = this.map.getBoundingClientRect();
        const { rows, columns } = this.lattice;
        this.point([
          Math.floor(((clientY - top) / height) * rows),
          Math.floor(((clientX - left) / width) * columns),
        ]);
      });
    }
    // A finger leaves as soon as it lifts, and its cell should stay to be read.
    this.map.addEventListener(
      'pointerleave',
      ({ pointerType }) => pointerType !== 'touch' && this.point(undefined),
    );
    this.map.addEventListener('blur', () => this.point(undefined));
    this.map.addEventListener('keydown', (event) => {
      const move = MOVES[event.key];
      if (move === undefined) return;
      event.preventDefault();
      this.point(this.cell ? [this.cell[0] + move[0], this.cell[1] + move[1]] : [0, 0]);
    });
  }

  setAxes(side: Iterable<string | number>, top: Iterable<string | number>): void {
    const label = (axis: HTMLElement, all: (string | number)[]) => {
      const symbols = all.length > MOST_AXIS_SYMBOLS ? [] : all.map(String);
      axis.style.setProperty('--symbols', String(symbols.length));
      axis.replaceChildren(...symbols.map((symbol) => html('span', {}, VISIBLE[symbol] ?? symbol)));
      return symbols.length < all.length;
    };
    this.lacksLabels = [label(this.side, [...side]), label(this.top, [...top])].includes(true);
  }

  paint(lattice: Nodes): void {
    this.lattice = lattice;
    paintLattice(this.canvas, lattice);
    this.point(this.cell);
  }

  /** Draws alignments over the colours. */
  trace(alignments: readonly Pair[][], start?: Cell): void {
    this.paths.setAttribute('viewBox', `-0.5 -0.5 ${this.lattice.columns} ${this.lattice.rows}`);
    const line = (pairs: Pair[]) => nodesOf(pairs, start).map(([row, column]) => `${column},${row}`);
    this.paths.replaceChildren(
      ...alignments.map((pairs) => svg('polyline', { points: line(pairs).join(' ') })),
    );
  }

  private point(wanted: Cell | undefined): void {
    const { rows, columns, nodes } = this.lattice;
    const within = (index: number, count: number) => Math.max(0, Math.min(count - 1, index));
    this.cell = wanted && [within(wanted[0], rows), within(wanted[1], columns)];
    const [row, column] = this.cell ?? [0, 0];
    this.cursor.hidden = this.cell === undefined;
    this.cursor.style.inset = [row / rows, 1 - (column + 1) / columns, 1 - (row + 1) / rows, column / columns]
      .map((fraction) => `${100 * fraction}%`)
      .join(' ');
    [...this.side.children].forEach((symbol, index) => symbol.classList.toggle('lit', index === row - 1));
    [...this.top.children].forEach((symbol, index) => symbol.classList.toggle('lit', index === column - 1));
    const probability = asPercent(nodes[row * columns + column] ?? 0);
    const prompt = this.wording.prompt + (this.lacksLabels ? ' There are too many symbols to label.' : '');
    const text = this.cell ? this.wording.describe(this.cell, probability) : prompt;
    if (this.readout.textContent !== text) this.readout.textContent = text;
    this.onPoint(this.cell);
  }
}
