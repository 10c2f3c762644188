// Model-authored writing, set from the starter templates. The text model was not trained on them.
import type { Stroke } from 'sumpaths/text';
import { digits, lowercase, uppercase } from 'sumpaths/templates';

const X_HEIGHT = 30;
const LINE_HEIGHT = 3.6 * X_HEIGHT;
const TEMPLATES = [...lowercase, ...uppercase, ...digits];

/** The top and bottom of a character, in x-heights down from the baseline. */
function zoneOf(character: string): [number, number] {
  const top = /[acegmnopqrsuvwxyz]/.test(character) ? -1 : /[ij]/.test(character) ? -1.55 : -1.9;
  return [top, /[gjpqy]/.test(character) ? 0.9 : 0];
}

/** How far right a form ends of where it starts. The forms made for joining go furthest. */
const reach = ([stroke = []]: Stroke[]): number => (stroke.at(-1)?.[0] ?? 0) - (stroke[0]?.[0] ?? 0);

function formOf(character: string, isJoined: boolean): Stroke[] {
  const forms = TEMPLATES.filter(({ label }) => label === character).map(({ strokes }) => strokes);
  const [form] = isJoined ? forms.sort((a, b) => reach(b) - reach(a)) : forms;
  if (form === undefined) throw new RangeError(`There is no template for ${character}`);
  return form;
}

/** The strokes of each character of a text of letters, digits, spaces and line breaks. */
export function charactersInInk(text: string, isJoined = false): Stroke[][] {
  let [left, baseline] = [0, 0];
  return Array.from(text, (character) => {
    if (character === '\n') [left, baseline] = [0, baseline + LINE_HEIGHT];
    if (character === ' ') left += 1.4 * X_HEIGHT;
    if (character.trim() === '') return [];
    const form = formOf(character, isJoined);
    const [xs, ys] = [form.flat().map(([x]) => x), form.flat().map(([, y]) => y)];
    const [[top, bottom], x0, y0] = [zoneOf(character), Math.min(...xs), Math.min(...ys)];
    const scale = ((bottom - top) * X_HEIGHT) / (Math.max(...ys) - y0);
    const place = ([x, y]: Stroke[number]): Stroke[number] => [
      left + (x - x0) * scale,
      baseline + top * X_HEIGHT + (y - y0) * scale,
    ];
    // Without their tips, one letter's exit runs smoothly into the next one's entry.
    const trimmed = form.map((stroke, index) => (isJoined && index === 0 ? stroke.slice(2, -4) : stroke));
    const strokes = trimmed.map((stroke) => stroke.map(place));
    left += (Math.max(...xs) - x0) * scale + (isJoined ? -0.05 : 0.35) * X_HEIGHT;
    return strokes;
  });
}

export const printed = (text: string): Stroke[] => charactersInInk(text).flat();

/** A word in one stroke, with its dots and crossbars added last. */
export function joined(word: string): Stroke[] {
  const characters = charactersInInk(word, true);
  return [characters.flatMap(([body = []]) => body), ...characters.flatMap((strokes) => strokes.slice(1))];
}
