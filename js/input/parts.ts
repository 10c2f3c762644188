// The words of a reading with their alternatives. One that a person picked is tied to its ink, so that it outlasts
// new readings as they write on.
import type { Stroke } from '../ink/strokes.js';
import type { Reading } from '../text/results.js';
import type { Value } from './values.js';

/** A word, or all of a field's value. */
export interface Part {
  /** The space or line break before it. */
  separator: string;
  text: string;
  options: Value[];
  strokes: Stroke[];
}

export const MOST_OPTIONS = 4;

export const asValue = (text: string): Value => ({ value: text, label: text });

/** A character, or a pick that stands for some. */
interface Item {
  text: string;
  strokes: Stroke[];
  pick?: Part;
}

/** Replaces whatever is read from the pick's ink. Writing in among that ink, or erasing any of it, overrules the pick. */
function withPick(items: Item[], pick: Part): Item[] {
  const isPicked = ({ strokes }: Item) => strokes.some((stroke) => pick.strokes.includes(stroke));
  const [first, last] = [items.findIndex(isPicked), items.findLastIndex(isPicked)];
  const inked = items.slice(first, last + 1).filter(({ strokes }) => strokes.length > 0);
  if (first === -1 || !inked.every(isPicked)) return items;
  return items.toSpliced(first, last - first + 1, { text: pick.text, strokes: pick.strokes, pick });
}

export function partsOf(reading: Reading, strokes: Stroke[], picks: Part[]): Part[] {
  const inkOf = (indices: number[]) => indices.flatMap((index) => strokes.slice(index, index + 1));
  const characters = reading.characters.map(({ text, spans }): Item => ({
    text,
    strokes: inkOf(spans.map(({ stroke }) => stroke)),
  }));
  const kept = picks.filter((pick) => pick.strokes.every((stroke) => strokes.includes(stroke)));
  const groups: { separator: string; items: Item[] }[] = [{ separator: '', items: [] }];
  for (const item of kept.reduce(withPick, characters)) {
    if (item.text.trim() === '') groups.push({ separator: item.text, items: [] });
    else groups.at(-1)?.items.push(item);
  }
  return groups
    .filter(({ items }) => items.length > 0)
    .map(({ separator, items }) => {
      const [text, own] = [
        items.map((item) => item.text).join(''),
        [...new Set(items.flatMap((item) => item.strokes))],
      ];
      const word = reading.words.find(
        (each) => each.text === text && inkOf(each.strokes).some((stroke) => own.includes(stroke)),
      );
      const read = word?.candidates.slice(0, MOST_OPTIONS).map((each) => asValue(each.text));
      const options = items.find(({ pick }) => pick?.text === text)?.pick?.options ?? read ?? [asValue(text)];
      return { separator, text, options, strokes: own };
    });
}
