import {
  align,
  alignmentText,
  commonSubsequenceCosts,
  editOperations,
  lattice,
  sampleAlignments,
  scoreTable,
  sopDistance,
  sopSimilarity,
} from 'sumpaths';
import { keepControls, setControls, textOf, textUpTo } from '../shared/controls.js';
import { element, html, onClick } from '../shared/dom.js';
import { Heatmap } from '../shared/heatmap.js';
import { reportingTo } from '../shared/messages.js';
import { ThetaPlot } from '../shared/theta-plot.js';
import { ThetaSlider } from '../shared/theta-slider.js';
import { tiesAt } from '../shared/ties.js';
import { LoopGraph } from './loop-graph.js';
import { tableWithArrows } from './score-table.js';

const SAMPLES = 4;
/** Longer strings would make the page stutter. */
const LONGEST = 400;

const MEASURES = {
  edits: {
    scores: { match: 0, mismatch: -1, gap: -1 },
    sign: -1,
    costs: {},
    soft: sopDistance,
    names: ['distance', 'edit distance'],
  },
  common: {
    scores: { match: 1, mismatch: -1, gap: 0 },
    sign: 1,
    costs: commonSubsequenceCosts,
    soft: sopSimilarity,
    names: ['similarity', 'longest common subsequence'],
  },
} as const;

const slider = new ThetaSlider(element('theta'), 2);
const heatmap = new Heatmap(element('heatmap'));
const plot = new ThetaPlot(element('plot'));
const graph = new LoopGraph(element('graph'), element('graph-theta'));

const seed = () => Number(/^\d{1,9}$/.exec(textOf('seed')) ?? 0);

function inputs() {
  const [a, b] = [textUpTo('a', LONGEST, 'The first string'), textUpTo('b', LONGEST, 'The second string')];
  return { a, b, measure: MEASURES[textOf('measure') as keyof typeof MEASURES] };
}

function showBestPath(): void {
  const { a, b, measure } = inputs();
  const { score, pairs } = align(a, b, measure.scores);
  const common = editOperations(a, b, pairs).map(({ type, from }) => (type === 'keep' ? from : ''));
  element('best').textContent =
    measure === MEASURES.edits
      ? `The edit distance is ${Math.abs(score)}.`
      : `A longest common subsequence is “${common.join('')}”, of length ${score}.`;
  element('alignment').textContent = alignmentText(a, b, pairs);
  element('score-table').replaceChildren(
    tableWithArrows([...a], [...b], scoreTable(a, b, measure.scores), pairs, measure.sign),
  );
  heatmap.setAxes(a, b);
  plot.draw((theta) => measure.soft(a, b, { theta }), measure.names[0], measure.names[1]);
}

function showAllPaths(): void {
  const { a, b, measure } = inputs();
  const { theta } = slider;
  const options = { theta, costs: measure.costs };
  const [all, value] = [lattice(a, b, options), measure.soft(a, b, { theta })];
  const samples = sampleAlignments(a, b, { ...options, count: SAMPLES, seed: seed() });
  heatmap.paint(all);
  heatmap.trace(samples.map(({ pairs }) => pairs));
  element('samples').replaceChildren(
    ...samples.map(({ pairs }) => html('li', {}, html('pre', { tabindex: 0 }, alignmentText(a, b, pairs)))),
  );
  plot.mark(theta, value);
  slider.report(
    `${measure.names[0]} ${value.toFixed(2)}`,
    tiesAt(theta, all) || `entropy ${all.entropy.toFixed(1)}`,
  );
}

onClick('resample', () => setControls({ seed: String(seed() + 1) }));
keepControls((name) => {
  graph.show();
  if (name === 'graphTheta') return;
  reportingTo('error', () => {
    if (name !== 'theta' && name !== 'seed') showBestPath();
    showAllPaths();
  });
});
