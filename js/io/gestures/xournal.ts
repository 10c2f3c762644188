// Xournal++'s .xopp and Xournal's .xoj, once they are unpacked: pages, of layers, of strokes.
import type { XmlElement } from '@rgrove/parse-xml';
import { applyErasers } from '../../ink/eraser.js';
import { toPairs, type Gesture } from '../../ink/strokes.js';
import { FILE_LIMITS, LimitCounter } from '../text/limits.js';
import { children, type XmlFile } from '../text/xml.js';

/** A drawing for each page that has ink, labelled with the page's number. */
export function* xournalGestures(file: XmlFile): Generator<Gesture, void> {
  const count = new LimitCounter(FILE_LIMITS.inkPoints);
  const read = (stroke: XmlElement) => {
    const values = [];
    for (const [word] of stroke.text.matchAll(/\S+/g)) {
      if (values.push(file.number(stroke, 'a coordinate', word)) % 2 === 0) count.add();
    }
    if (values.length % 2 === 1) throw file.error(stroke, 'the stroke has an x without a y');
    // The first width is the stroke's. Any others come from the pen's pressure.
    const width = () => file.number(stroke, 'width', stroke.attributes.width?.trim().split(/\s/, 1)[0]);
    return {
      points: toPairs(Float64Array.from(values)),
      eraser: stroke.attributes.tool === 'eraser' ? width() / 2 : undefined,
    };
  };
  for (const [index, page] of children(file.root, 'page').entries()) {
    const all = children(page, 'layer').flatMap((layer) => children(layer, 'stroke'));
    const strokes = applyErasers(all.filter(({ attributes }) => attributes.tool !== 'highlighter').map(read));
    if (strokes.length > 0) yield { label: `page ${index + 1}`, strokes };
  }
}
