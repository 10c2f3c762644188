// Makes the file that src/text/language/bigrams.rs reads: pairs of words, with absolute discounting, that back off
// to pairs of word classes.
import { cluster, type Pair } from './clustering.js';
import { Counts } from './counts.js';
import type { Sources } from './sources.js';
import { endingOf, isWord } from './tokens.js';

const CLASSES = 96;
/** Other words are known by their ending, if at least `FEWEST_FOR_AN_ENDING` of them share it. */
const MOST_WORDS = 7000;
const FEWEST_FOR_A_WORD = 3;
const FEWEST_FOR_AN_ENDING = 40;
const DISCOUNT = 0.85;
/** Added to the seen and the expected count of each pair of classes, so that few sightings claim little. */
const CLASS_SMOOTHING = 2;
/** What 1 stands for in the file, in nats. */
const UNIT = 0.5;

const level = (ratio: number): number => Math.round(Math.log(ratio) / UNIT) || 0;
const commonestFirst = (counts: Counts): string[] =>
  [...counts].sort((a, b) => b[1] - a[1]).map(([key]) => key);

/** The corpus as one run of tokens in small letters, with rare words and unlisted ones replaced. */
function reduced(sentences: string[][], listed: Set<string>): string[] {
  const tokens = sentences.flat().map((token) => token.toLowerCase());
  const counts = Counts.of(tokens.map((token) => [token, 1]));
  const isCommon = (token: string) =>
    counts.count(token) >= FEWEST_FOR_A_WORD && (!isWord(token) || listed.has(token));
  const kept = new Set(commonestFirst(counts).filter(isCommon).slice(0, MOST_WORDS));
  const endings = Counts.of(tokens.filter((token) => !kept.has(token)).map((token) => [endingOf(token), 1]));
  return tokens.map((token) =>
    kept.has(token) ? token : endings.count(endingOf(token)) >= FEWEST_FOR_AN_ENDING ? endingOf(token) : '*',
  );
}

/** `listed` is the language's words, in small letters. The pairs that are kept are those that the classes predict worst. */
export function bigramsOf(
  { sentences, bookWords, bookPairs }: Sources,
  listed: Set<string>,
  mostPairs: number,
): string {
  const tokens = reduced(sentences, listed);
  const tokenCounts = Counts.of(tokens.map((token) => [token, 1]));
  const words = commonestFirst(tokenCounts);
  const ids = new Map(words.map((word, id) => [word, id]));
  const counts = words.map((word) => tokenCounts.count(word));
  const key = (first = '', second = '') => (ids.get(first) ?? NaN) * words.length + (ids.get(second) ?? NaN);
  const pairOf = ([key, count]: [number, number]): Pair => [
    Math.floor(key / words.length),
    key % words.length,
    count,
  ];
  const pairs = [...Counts.of(tokens.map((token, index) => [key(tokens.at(index - 1), token), 1]))].map(
    pairOf,
  );

  const { classes, table, totals } = cluster(counts, pairs, CLASSES);
  const classRatio = (a = 0, b = 0) =>
    (table.at(a, b) + CLASS_SMOOTHING) /
    (((totals[a] ?? 0) * (totals[b] ?? 0)) / tokens.length + CLASS_SMOOTHING);
  const expected = (first: number, second: number) =>
    ((counts[first] ?? 0) * (counts[second] ?? 0)) / tokens.length;
  const byClass = (first: number, second: number) => classRatio(classes[first], classes[second]);

  const surprise = ([first, second, count]: Pair) =>
    (count - 1) * Math.abs(Math.log((count - DISCOUNT) / (expected(first, second) * byClass(first, second))));
  const chosen = pairs
    .filter(([, , count]) => count > 1)
    .sort((a, b) => surprise(b) - surprise(a))
    .slice(0, mostPairs);
  const taken = Counts.of(chosen.map(([first, , count]) => [first, count - DISCOUNT]));
  const ratios = words.map(() => new Map<number, number>());
  const left = (word: number) => 1 - taken.count(word) / (counts[word] ?? 1);
  for (const [first, second, count] of chosen)
    ratios[first]?.set(
      second,
      (count - DISCOUNT) / expected(first, second) + left(first) * byClass(first, second),
    );

  // Books give far better counts of the commonest pairs.
  const share = (word = '') => bookWords.count(word);
  for (const [text, pairShare] of bookPairs) {
    const [a, b] = text.split(' ');
    const [first, second] = pairOf([key(a?.toLowerCase(), b?.toLowerCase()), 0]);
    const ratio = pairShare / (share(a) * share(b));
    if (Number.isFinite(ratio))
      ratios[first]?.set(second, Math.sqrt(ratio * (ratios[first].get(second) ?? ratio)));
  }

  const line = (word: string, id: number) => {
    const followers = new Map<number, string[]>();
    for (const [second, ratio] of ratios[id] ?? [])
      followers.set(level(ratio), [...(followers.get(level(ratio)) ?? []), words[second] ?? '']);
    const fields = [...followers]
      .sort(([a], [b]) => a - b)
      .map(([ratio, all]) => [ratio, ...all.sort()].join(' '));
    return [word, classes[id], level(left(id)), ...fields].join('\t');
  };
  const matrix = totals.map((_, a) => totals.map((_, b) => level(classRatio(a, b))).join(' '));
  return ['sumpaths bigrams 1', ...matrix, '', ...words.map(line).sort(), ''].join('\n');
}
