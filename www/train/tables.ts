import type { SavedEditModel } from 'sumpaths';
import { element, html } from '../shared/dom.js';
import { Heatmap, type Cell } from '../shared/heatmap.js';

/** A heatmap of each state's edits, made once for a model's symbols and painted again at each step. */
export class EditTables {
  private readonly heatmaps: Heatmap[];

  constructor({ symbols, states }: SavedEditModel) {
    const labels = ['ε', ...symbols];
    const describe = ([from, to]: Cell, probability: string) =>
      from + to === 0 ? 'No edit.' : `${labels[from]} to ${labels[to]}: ${probability}.`;
    this.heatmaps = states.map((_, index) => {
      const tile = html('div', { class: 'by-symbol' }, html('h3', {}, `State ${index + 1}`));
      element('tables').append(tile);
      const heatmap = new Heatmap(tile, undefined, { prompt: 'Point at an edit.', describe });
      heatmap.setAxes(labels, labels);
      return heatmap;
    });
  }

  paint({ symbols, states }: SavedEditModel): void {
    const side = symbols.length + 1;
    for (const [index, { edits }] of states.entries()) {
      const nodes = Float64Array.from(edits.slice(0, side).flatMap((row) => row.slice(0, side)));
      // From no symbol to no symbol is the chance of stopping, which is no edit.
      nodes[0] = 0;
      this.heatmaps[index]?.paint({ rows: side, columns: side, nodes });
    }
  }
}
