import { drawChart } from '../shared/chart.js';
import { textOf } from '../shared/controls.js';
import { counted, element, html } from '../shared/dom.js';
import type { Result } from './worker.js';

/** More labels than this would make the legend and the table unreadable. */
const MOST_SHOWN = 28;

const asPercent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function confusionTable({ labels, predictions }: Result, shown: string[]): HTMLElement {
  const row = (truth: string) => {
    const counts = shown.map(
      (given) => labels.filter((label, item) => label === truth && predictions[item] === given).length,
    );
    const cells = counts.map((count, column) =>
      html('td', {}, shown[column] === truth ? html('mark', {}, String(count)) : String(count || '·')),
    );
    return html('tr', {}, html('th', { scope: 'row' }, truth), ...cells);
  };
  const top = html('tr', {}, ...['Label', ...shown].map((label) => html('th', { scope: 'col' }, label)));
  return html('table', { class: 'data' }, top, ...shown.map(row));
}

export function showResult(result: Result): void {
  const { accuracy, interval, best, labels, total, settings, points, accuracies } = result;
  const [setting, distinct] = [textOf('measure') === 'embeddedScore' ? 'k' : 'θ', [...new Set(labels)]];
  const shown = distinct.slice(0, MOST_SHOWN);
  element('verdict').replaceChildren(
    html('strong', {}, `${asPercent(accuracy)} right`),
    ` (${interval.map(asPercent).join(' to ')}) on ${labels.length}${total > labels.length ? ` of the ${total.toLocaleString('en')}` : ''} sequences, with ${counted(distinct.length, 'label')}. `,
    `The best choice is ${setting} = ${settings[best.index]}, with the nearest ${best.classifier.kind === 'centroid' ? 'centroid' : 'neighbour'}.`,
  );
  const cut =
    distinct.length > shown.length ? [`The map and the table show the first ${shown.length} labels.`] : [];
  element('remarks').textContent = [...result.remarks, ...cut].join(' ');
  const series = shown.map((name) => ({
    name,
    points: points.filter((_, item) => labels[item] === name) as [number, number][],
  }));
  element('map').replaceChildren(
    drawChart({ x: { label: 'first axis' }, y: { label: 'second axis' }, series, isScatter: true }),
  );
  const curve = [
    {
      name: 'accuracy',
      points: accuracies.map((share, index) => [settings[index] ?? 0, 100 * share] as const),
    },
  ];
  element('curve').replaceChildren(
    drawChart({ x: { label: setting, isLog: setting === 'θ' }, y: { label: 'accuracy %' }, series: curve }),
  );
  element('confusion').replaceChildren(confusionTable(result, shown));
}

export function clearResult(): void {
  for (const id of ['verdict', 'remarks', 'map', 'curve', 'confusion']) element(id).replaceChildren();
}
