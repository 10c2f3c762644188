// An alternative that the person picked is tied to its ink, so that it outlasts new readings as they write on.
import type { Character, Span } from 'sumpaths/text';

export const textOf = (characters: Character[]): string => characters.map(({ text }) => text).join('');

/** The words in which `picked` differs from `best`, or all of it if they are the same. */
export function pickOf(picked: Character[], best: Character[]): Character[] {
  if (textOf(picked) === textOf(best)) return picked;
  const isInWord = (index: number) => Boolean(picked[index]?.text.trim());
  let [from, to] = [0, picked.length];
  while (from < to - 1 && picked[from]?.text === best[from]?.text) from++;
  while (to > from + 1 && picked[to - 1]?.text === best[to - 1 + best.length - picked.length]?.text) to--;
  // Ink that `best` reads as more characters may belong to a neighbour on either side.
  [from, to] = [Math.max(0, from - 1), Math.min(picked.length, to + 1)];
  while (isInWord(from) && isInWord(from - 1)) from--;
  while (isInWord(to - 1) && isInWord(to)) to++;
  return picked.slice(isInWord(from) ? from : from + 1, isInWord(to - 1) ? to : to - 1);
}

/** A reading, with whatever it makes of the pick's ink replaced by the pick. Writing in among that ink overrules it. */
export function withPick(characters: Character[], pick: Character[] = []): Character[] {
  const pickedInk = pick.flatMap(({ spans }) => spans);
  const isPickedInk = ({ stroke, from, to }: Span) =>
    pickedInk.some((span) => span.stroke === stroke && 2 * span.from < from + to && from + to <= 2 * span.to);
  const isPicked = ({ spans }: Character) => spans.some(isPickedInk);
  let [first, last] = [characters.findIndex(isPicked), characters.findLastIndex(isPicked)];
  // A mark that was given no ink of its own goes with its word.
  const isInkless = (index: number) =>
    characters[index]?.spans.length === 0 && characters[index].text.trim() !== '';
  while (first > 0 && isInkless(first - 1)) first--;
  while (last >= 0 && isInkless(last + 1)) last++;
  const isOverruled = characters.slice(first, last).some((one) => one.spans.length > 0 && !isPicked(one));
  return first === -1 || isOverruled ? characters : characters.toSpliced(first, last - first + 1, ...pick);
}
