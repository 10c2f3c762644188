import type { Constraint, SavedEditModel } from 'sumpaths';
import { drawChart } from '../shared/chart.js';
import { control, keepInUrl, numberOf, textOf } from '../shared/controls.js';
import { element, html, messageOf, onClick } from '../shared/dom.js';
import { Heatmap } from '../shared/heatmap.js';
import { Job } from '../shared/job.js';
import { EXAMPLES } from './examples.js';
import type { Report, Request } from './worker.js';

const job = new Job<Request, Report>(
  () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
);
const example = () => EXAMPLES[textOf('example')]?.() ?? [];

function readPairs(): [string, string][] {
  const pairs = textOf('pairs')
    .split('\n')
    .flatMap((line, index) => {
      if (line.trim() === '') return [];
      const parts = line.includes('\t') ? line.split('\t') : line.trim().split(/ +/);
      if (parts.length !== 2)
        throw new Error(`Line ${index + 1} must hold two sequences, not ${parts.length}.`);
      return [parts as [string, string]];
    });
  return pairs.length > 0 ? pairs : example();
}

function makeTables({ symbols, states }: SavedEditModel): Heatmap[] {
  const labels = ['ε', ...symbols];
  const describe = ([from, to]: [number, number], probability: string) =>
    from + to === 0 ? 'No edit.' : `${labels[from]} to ${labels[to]}: ${probability}.`;
  element('tables').replaceChildren();
  return states.map((_, index) => {
    const tile = html('div', { class: 'by-symbol' }, html('h3', {}, `State ${index + 1}`));
    element('tables').append(tile);
    const heatmap = new Heatmap(tile, undefined, { prompt: 'Point at an edit.', describe });
    heatmap.setAxes(labels, labels);
    return heatmap;
  });
}

function train(): void {
  const kind = textOf('constraint');
  const constraint = (kind === 'duration' ? { kind, cases: 12 } : { kind }) as Constraint;
  const points: [number, number][] = [];
  let tables: Heatmap[] | undefined;
  const show = ({ logLikelihood, model }: Report) => {
    points.push([points.length + 1, logLikelihood]);
    const chart = {
      x: { label: 'step' },
      y: { label: 'log-likelihood' },
      series: [{ name: 'likelihood', points }],
    };
    element('likelihood').replaceChildren(drawChart(chart));
    tables ??= makeTables(model);
    const side = model.symbols.length + 1;
    for (const [index, { edits }] of model.states.entries()) {
      const nodes = Float64Array.from(edits.slice(0, side).flatMap((row) => row.slice(0, side))).fill(
        0,
        0,
        1,
      );
      tables[index]?.paint({ rows: side, columns: side, nodes });
    }
  };
  try {
    job.start({ pairs: readPairs(), states: numberOf('states'), constraint }, show);
  } catch (error) {
    job.fail(messageOf(error));
  }
}

onClick('train', train);
keepInUrl((name) => {
  control('pairs').setAttribute(
    'placeholder',
    example()
      .slice(0, 7)
      .map((pair) => pair.join(' '))
      .join('\n'),
  );
  if (name !== 'pairs') train();
});
