import { Recognizer } from 'sumpaths';
import { arrows, shapes } from 'sumpaths/templates';
import { hausdorff } from '../../tests/support/ink/geometry.js';
import { sketch, SKETCH_KINDS } from '../../tests/support/ink/sketches.js';
import { seeded } from '../../tests/support/random.js';
import { percent, printTable } from '../support/table.js';

const SKETCHES = 300;
const TOLERANCE = 0.04;

export function printSnapping(): void {
  const recognizers = [{ rotation: 'any', closed: true } as const, {}].map((options) =>
    new Recognizer(options).addAll([...shapes, ...arrows]),
  );
  const rows = SKETCH_KINDS.map((kind) => {
    const random = seeded(1414);
    const sketches = Array.from({ length: SKETCHES }, () => sketch(kind, random));
    const cells = recognizers.map((recognizer) => {
      const near = sketches.filter(({ strokes, intended, diagonal }) => {
        const snapped = recognizer.snap(strokes);
        return snapped !== null && hausdorff(snapped.strokes, intended) <= TOLERANCE * diagonal;
      });
      return percent(near.length, SKETCHES);
    });
    return [kind, ...cells];
  });
  const header = ['Sketches', "`rotation: 'any'` and `closed`", 'Default options'];
  printTable('Snapping: % within 4% of the diagonal of the shape that was meant', header, rows);
}
