import type { Stroke } from 'sumpaths/text';
import { keepControls } from '../shared/controls.js';
import { element, onClick } from '../shared/dom.js';
import { fitInto } from '../shared/sketch.js';
import { setUpForm } from './form.js';
import { Language } from './language.js';
import { LatticeView } from './lattice-view.js';
import { ReadingPad } from './reading-pad.js';
import { joined, printed } from './sample-ink.js';

const EXAMPLES = [
  () => joined('hello'),
  () => printed('Room 42'),
  () => joined('world'),
  () => printed('sum over\nall paths'),
];
let examplesShown = 0;

/** The next example, in the middle of the pad. */
function nextExample() {
  const strokes = EXAMPLES[examplesShown++ % EXAMPLES.length]?.() ?? [];
  const { clientWidth: width, clientHeight: height } = element('writing');
  const unit = strokes.map((stroke) => stroke.map(fitInto(strokes, 1, 1, 0)));
  const halfHeight = Math.max(...unit.flat().map(([, y]) => y)) - 0.5;
  const size = Math.min(0.8 * width, (0.3 * height) / halfHeight);
  const placed = unit.map((stroke): Stroke =>
    stroke.map(([x, y]) => [width / 2 + (x - 0.5) * size, height / 2 + (y - 0.5) * size]),
  );
  return { strokes: placed, kind: 'example' } as const;
}

const language = new Language();
const lattice = new LatticeView(() => language.reader);
const writing = new ReadingPad('writing', {
  read: (strokes) => language.reader.read(strokes, { segmentAll: true }).candidates,
  onText: (text, strokes) => lattice.show(strokes, text),
  first: nextExample,
});

onClick('example', () => writing.ink.change(nextExample()));
keepControls((name) => {
  lattice.paint();
  if (name !== 'theta') void language.update(() => writing.read());
});
writing.read();
setUpForm();
