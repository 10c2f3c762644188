// The alignments of a text with the ink, as θ moves.
import type { Stroke, TextReader } from 'sumpaths/text';
import { element } from '../shared/dom.js';
import { ABOUT_NODES, Heatmap, type Cell } from '../shared/heatmap.js';
import { reportingTo } from '../shared/messages.js';
import { ThetaSlider } from '../shared/theta-slider.js';

const FIRST_THETA = 0.3;

export class LatticeView {
  private readonly slider = new ThetaSlider(element('theta'), FIRST_THETA);
  private readonly heatmap = new Heatmap(element('heatmap'), undefined, {
    prompt: ABOUT_NODES.prompt,
    describe: ([row, column]: Cell, probability: string) =>
      `At frame ${column}, ${row === 0 ? 'nothing' : `“${this.text.slice(Math.max(0, row - 12), row)}”`} has been read with probability ${probability}.`,
  });
  private strokes: Stroke[] = [];
  private text = '';

  constructor(private readonly reader: () => TextReader) {}

  show(strokes: Stroke[], text: string): void {
    [this.strokes, this.text] = [strokes, text];
    this.paint();
  }

  paint(): void {
    element('no-lattice').hidden = this.text !== '';
    element('lattice').hidden = this.text === '';
    reportingTo('lattice-error', () => {
      if (this.text === '') return;
      const lattice = this.reader().lattice(this.strokes, this.text, { theta: this.slider.theta });
      this.heatmap.map.style.setProperty('--rows', String(lattice.rows));
      this.heatmap.setAxes(this.text, []);
      this.heatmap.paint(lattice);
      const cells = lattice.nodes.filter((probability) => probability >= 0.01).length;
      this.slider.report(`${lattice.columns} frames, ${cells} cells at 1% or more`);
    });
  }
}
