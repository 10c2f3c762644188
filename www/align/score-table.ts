import { Arrow, type Pair, type ScoreTable } from 'sumpaths';
import { counted, html } from '../shared/dom.js';
import { nodesOf } from '../shared/heatmap.js';

const MOST_CELLS = 2500;
const GLYPHS = { diagonal: '↖', up: '↑', left: '←' } as const;

/** The table with its arrows, and one path marked. A `sign` of -1 shows scores as costs. */
export function tableWithArrows(
  a: string[],
  b: string[],
  table: ScoreTable,
  path: Pair[],
  sign: number,
): HTMLElement {
  if (table.scores.length > MOST_CELLS)
    return html(
      'p',
      { class: 'note' },
      `The table has ${counted(table.scores.length, 'cell')}, too many to show. Try shorter strings.`,
    );
  const onPath = new Set(nodesOf(path).map(([i, j]) => i * table.columns + j));
  const cell = (node: number) => {
    const ways = (['diagonal', 'up', 'left'] as const).filter(
      (way) => (table.arrows[node] ?? 0) & Arrow[way],
    );
    const arrows = ways.map((way) => html('span', { class: way }, GLYPHS[way]));
    return html(
      'td',
      onPath.has(node) ? { class: 'on-path' } : {},
      String(sign * (table.scores[node] ?? 0)),
      ...arrows,
    );
  };
  const heading = (symbol: string, scope: string) => html('th', { scope }, symbol === ' ' ? '␣' : symbol);
  const rows = ['ε', ...a].map((symbol, i) =>
    html(
      'tr',
      {},
      heading(symbol, 'row'),
      ...Array.from({ length: table.columns }, (_, j) => cell(i * table.columns + j)),
    ),
  );
  const top = html('tr', {}, html('td'), ...['ε', ...b].map((symbol) => heading(symbol, 'col')));
  return html('table', { class: 'scores' }, top, ...rows);
}
