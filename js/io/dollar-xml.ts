// The gesture logs of $1 (points under <Gesture>) and of $N and $P (points under <Stroke>).
import type { XmlElement } from '@rgrove/parse-xml';
import type { Gesture, Stroke } from '../ink/strokes.js';
import { children, type XmlFile } from './xml.js';

/** Logs number their examples: "arrow01" in $1, and "T~01" in $N. */
function labelOf(name: string): string {
  return name.replace(name.includes('~') ? /(?<=.)~\d+$/ : /(?<=\D)\d\d$/, '');
}

function readPoints(file: XmlFile, parent: XmlElement): Stroke {
  return children(parent, 'Point').map((point) => {
    // The loggers write numbers as the machine's language does, so some have a decimal comma.
    const coordinate = (name: string) => file.number(point, name, point.attributes[name]?.replace(',', '.'));
    return [coordinate('X'), coordinate('Y')];
  });
}

export function dollarGestures(file: XmlFile): Gesture[] {
  return file.find('Gesture').map((gesture) => {
    const name = gesture.attributes.Name;
    if (name === undefined) throw file.error(gesture, '<Gesture> has no Name');
    const holders = [gesture, ...children(gesture, 'Stroke')];
    const strokes = holders.map((holder) => readPoints(file, holder)).filter((stroke) => stroke.length > 0);
    if (strokes.length === 0) throw file.error(gesture, '<Gesture> has no points');
    return { label: labelOf(name), strokes };
  });
}
