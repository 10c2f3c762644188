// The lattice between a drawing and one match, at the slider's θ.
import { chainCode, chainPoints, lattice, type Lattice, type Stroke, type Tracing } from 'sumpaths';
import { keepControls } from '../shared/controls.js';
import { byId, element, html } from '../shared/dom.js';
import { Heatmap } from '../shared/heatmap.js';
import { Sketch } from '../shared/sketch.js';
import { ThetaPlot } from '../shared/theta-plot.js';
import { ThetaSlider } from '../shared/theta-slider.js';
import { likeliestPath, tiesAt } from '../shared/ties.js';
import type { Library } from './library.js';
import { CHAIN, lightOnPad } from './overlay.js';

/** The recogniser's own θ. */
const FIRST_THETA = 3;

export interface Subject {
  strokes: Stroke[];
  label: string;
  /** False for the example that stands in until something is drawn. */
  isOnPad: boolean;
}

type Side = Pick<Tracing, 'codes' | 'points'> & { sketch: Sketch };

interface Comparison {
  drawn: Side;
  taught: Side;
  at(theta: number): Lattice;
}

function compare(library: Library, { strokes, label }: Subject, isPlain: boolean): Comparison {
  const { recognizer } = library;
  const { drawing, template, templateId } = recognizer.explain(strokes, label);
  const side = (ink: Stroke[], tracing: Tracing): Side => ({
    ...(isPlain ? { codes: chainCode(ink, CHAIN), points: chainPoints(ink, CHAIN) } : tracing),
    sketch: new Sketch(ink),
  });
  const [drawn, taught] = [side(strokes, drawing), side(library.templateStrokes(templateId), template)];
  const at = (theta: number) =>
    isPlain ? lattice(drawn.codes, taught.codes, { theta }) : recognizer.explain(strokes, label, { theta });
  return { drawn, taught, at };
}

export class Inspector {
  private readonly costs = byId('costs', HTMLSelectElement);
  private readonly slider = new ThetaSlider(element('theta'), FIRST_THETA);
  private readonly plot = new ThetaPlot(element('plot'));
  private readonly heatmap = new Heatmap(element('heatmap'), (cell) => {
    const drawnPoint = cell && this.comparison?.drawn.points[cell[0]];
    this.comparison?.drawn.sketch.light(drawnPoint);
    this.comparison?.taught.sketch.light(cell && this.comparison.taught.points[cell[1]]);
    lightOnPad(this.subject?.isOnPad ? drawnPoint : undefined);
  });
  private subject: Subject | undefined;
  private comparison: Comparison | undefined;

  constructor(private readonly library: Library) {
    // Browsers send at most one input event a frame, and a repaint takes well under one.
    keepControls((name) => (name === 'theta' ? this.repaint() : this.show(this.subject)));
  }

  show(subject: Subject | undefined): void {
    const comparison = subject && compare(this.library, subject, this.costs.value === 'plain');
    [this.subject, this.comparison] = [subject, comparison];
    element('inspector').hidden = subject === undefined;
    element('no-lattice').hidden = subject !== undefined;
    if (!subject || !comparison) return;

    const { drawn, taught } = comparison;
    const caption = (words: string) => html('figcaption', {}, words);
    element('drawn').replaceChildren(
      drawn.sketch.element,
      caption(`Rows: ${subject.isOnPad ? 'the drawing' : 'an example'}`),
    );
    element('taught').replaceChildren(taught.sketch.element, caption(`Columns: ${subject.label}`));
    this.heatmap.setAxes(drawn.codes, taught.codes);
    this.plot.draw((theta) => comparison.at(theta).expected, 'distance', 'edit distance');
    this.repaint();
  }

  private repaint(): void {
    if (this.comparison === undefined) return;
    const { theta } = this.slider;
    const current = this.comparison.at(theta);
    this.heatmap.paint(current);
    this.plot.mark(theta, current.expected);
    const ties = tiesAt(theta, current);
    this.heatmap.trace(ties ? [likeliestPath(current)] : []);
    this.slider.report(
      `distance ${current.expected.toFixed(2)}`,
      ties && `${ties}, and the line is one of them`,
    );
  }
}
