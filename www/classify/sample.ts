// A stratified sample, so that a large file is answered in seconds and still has every label.
import { counted, quoted } from '../shared/dom.js';
import { seeded } from '../shared/random.js';
import type { Item } from './sets.js';

const MOST_ITEMS = 400;
/** One for each fold of the cross-validation. */
const FEWEST_ITEMS = 10;
/** Each label gets this many, as far as there is room, before the rest is shared out in proportion. */
const RESERVED = 5;

export function sampleOf(all: Item[]): { items: Item[]; remarks: string[] } {
  const sizes = new Map<string, number>();
  for (const { label } of all) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  if (all.length < FEWEST_ITEMS)
    throw new Error(
      `There are only ${counted(all.length, 'labelled sequence')}. Add more: it takes ${FEWEST_ITEMS}.`,
    );
  if (sizes.size === 1)
    throw new Error('Every sequence has the same label. Choose another column of labels.');
  if (sizes.size === all.length)
    throw new Error('No two labels are the same, so they look like ids. Choose another column of labels.');
  if (sizes.size > MOST_ITEMS / 2)
    throw new Error(
      `There are ${counted(sizes.size, 'label')}, and this page takes ${MOST_ITEMS / 2}. Choose another column, or a part of the file.`,
    );

  const [random, taken] = [seeded(1), new Map<string, number>()];
  const shuffled = all.map((item) => ({ item, order: random() })).sort((a, b) => a.order - b.order);
  const queue = shuffled.map(({ item }) => {
    const rank = taken.get(item.label) ?? 0;
    taken.set(item.label, rank + 1);
    return { item, turn: rank < RESERVED ? rank - RESERVED : rank / (sizes.get(item.label) ?? 1) };
  });
  const sampled = new Set(
    queue
      .sort((a, b) => a.turn - b.turn)
      .slice(0, MOST_ITEMS)
      .map(({ item }) => item),
  );
  const lone = [...sizes].filter(([, size]) => size === 1).map(([label]) => label);
  const remarks = [
    all.length > MOST_ITEMS ? `The ${MOST_ITEMS} are a random sample, with some of every label.` : '',
    lone.length > 0
      ? `A label with one sequence cannot be learned, and counts as wrong: ${quoted(lone)}.`
      : '',
  ];
  return { items: all.filter((item) => sampled.has(item)), remarks: remarks.filter(Boolean) };
}
