// The gesture logs of $1 (points under <Gesture>) and of $N and $P (points under <Stroke>).
import type { XmlElement } from '@rgrove/parse-xml';
import type { Gesture, Stroke } from '../../ink/strokes.js';
import { children, localName, type XmlFile } from '../text/xml.js';

/**
 * The label in a gesture's name. $1 and $N add an example number, as in "arrow01" and "T~01", which is removed. $P adds
 * none.
 */
function labelOf(name: string, gesture: XmlElement): string {
  if (name.includes('~')) return name.replace(/(?<=.)~\d+$/, '');
  const { Number: number, Subject, NumPts } = gesture.attributes;
  if (number !== undefined) {
    const suffix = number.trim().padStart(2, '0');
    if (name.length > suffix.length && name.endsWith(suffix)) return name.slice(0, -suffix.length);
    return name.replace(/(?<=\D)0\d$/, '');
  }
  const isLog = (Subject ?? NumPts) !== undefined || children(gesture, 'Stroke').length === 0;
  return isLog ? name.replace(/(?<=\D)\d\d$/, '') : name;
}

function readPoints(file: XmlFile, parent: XmlElement): Stroke {
  return children(parent, 'Point').map((point) => {
    // The logging programs format numbers by the machine's locale, so some files have decimal commas.
    const coordinate = (name: string) => file.number(point, name, point.attributes[name]?.replace(',', '.'));
    return [coordinate('X'), coordinate('Y')];
  });
}

export function* dollarGestures(file: XmlFile): Generator<Gesture, void> {
  const gestures = file.find((element) => localName(element) === 'Gesture');
  if (gestures.length === 0)
    throw file.error(file.root, `<${file.root.name}> is not InkML's <ink>, and holds no <Gesture>`);
  for (const gesture of gestures) {
    const name = gesture.attributes.Name;
    if (name === undefined) throw file.error(gesture, '<Gesture> has no Name');
    const holders = [gesture, ...children(gesture, 'Stroke')];
    const strokes = holders.map((holder) => readPoints(file, holder)).filter((stroke) => stroke.length > 0);
    if (strokes.length === 0) throw file.error(gesture, '<Gesture> has no points');
    yield { label: labelOf(name, gesture), strokes };
  }
}
