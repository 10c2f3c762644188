import { isArray, readArray, readOptions, wrongType } from '../../runtime/arguments.js';
import { elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { readIgnore, type IgnoreOption } from '../../sequence/folding.js';
import type { Origins } from '../../sequence/origins.js';
import { stagePair } from '../../sequence/stage.js';

/**
 * One column of an alignment: an index into `a` and one into `b`, or `null` for a gap. Strings count code points.
 * With `ignore`, an accent that is a code point of its own has no column, and a letter such as "ß" has two.
 */
export type Pair = [i: number | null, j: number | null];

/** An alignment as a binding gives it. */
export function unpackAlignment(
  packed: unknown,
  origins?: [Origins, Origins],
): [total: number, pairs: Pair[]] {
  const { total, indices } = packed as { total: number; indices: Int32Array };
  const at = (column: number, side: 0 | 1) => {
    const index = indices[2 * column + side] as number;
    return index === -1 ? null : (origins?.[side].at(index) ?? index);
  };
  return [
    total,
    Array.from({ length: indices.length / 2 }, (_, column): Pair => [at(column, 0), at(column, 1)]),
  ];
}

type Element = string | number;

/** One step of editing `a` into `b`: `from` is `a[i]`, and `to` is `b[j]`. */
export type EditOperation =
  | { type: 'keep' | 'substitute'; i: number; j: number; from: Element; to: Element }
  | { type: 'delete'; i: number; j: null; from: Element; to: null }
  | { type: 'insert'; i: null; j: number; from: null; to: Element };

/**
 * The edit that each column of an alignment stands for. Give it the alignment's `ignore`, so that what differs only
 * by that is kept.
 *
 * @example
 * editOperations('cat', 'cut', align('cat', 'cut').pairs)[1]; // { type: 'substitute', i: 1, j: 1, from: 'a', to: 'u' }
 */
export function editOperations(
  a: Sequence,
  b: Sequence,
  pairs: readonly Readonly<Pair>[],
  options?: IgnoreOption,
): EditOperation[] {
  const folding = readIgnore(readOptions(options, ['ignore']).ignore);
  // Called for its checks, so that this refuses the same input as `align`.
  stagePair(a, b);
  const sides = [elementsOf(a), elementsOf(b)] as const;
  // A character that folds to several gives the next of them to each of its columns.
  const seen = sides.map(() => new Map<unknown, number>());
  const compared = (element: Element | null, index: unknown, side: 0 | 1) => {
    if (folding === undefined || element === null) return element;
    const earlier = seen[side]?.get(index) ?? 0;
    seen[side]?.set(index, earlier + 1);
    return folding.withOrigins([element])[0][earlier] ?? element;
  };
  return Array.from(readArray(pairs, 'pairs'), (pair, column) => {
    if (!isArray(pair) || pair.length !== 2) throw wrongType(`pairs[${column}]`, '[i, j]', pair);
    const [from = null, to = null] = sides.map((elements, side) => {
      const index = pair[side];
      const element = index === null ? null : typeof index === 'number' ? elements[index] : undefined;
      if (element !== undefined && (element !== null || pair[1 - side] !== null)) return element;
      throw new RangeError(`pairs[${column}][${side}] must be an index into ${side === 0 ? 'a' : 'b'}`);
    });
    const isKept = compared(from, pair[0], 0) === compared(to, pair[1], 1);
    const type = from === null ? 'insert' : to === null ? 'delete' : isKept ? 'keep' : 'substitute';
    return { type, i: pair[0], j: pair[1], from, to } as EditOperation;
  });
}

/**
 * An alignment as three lines: `a` with `-` for gaps, `|` at each match, and `b`. Words and long numbers are
 * padded, and set apart by spaces.
 *
 * @example
 * alignmentText('kitten', 'sitting', align('kitten', 'sitting').pairs); // 'kitten-\n ||| | \nsitting'
 */
export function alignmentText(
  a: Sequence,
  b: Sequence,
  pairs: readonly Readonly<Pair>[],
  options?: IgnoreOption,
): string {
  // A control character would break the lines, so it is shown as its Unicode control picture.
  const visible = (element: Element | null) =>
    [...String(element ?? '')].map((character) =>
      character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : character,
    );
  let [separator, lastI, lastJ] = ['', -1, -1];
  const columns = editOperations(a, b, pairs, options).map(({ type, i, j, from, to }) => {
    // A character with two columns is shown in the first.
    const [top, bottom] = [visible(i === lastI ? null : from), visible(j === lastJ ? null : to)];
    [lastI, lastJ] = [i ?? lastI, j ?? lastJ];
    const width = Math.max(1, top.length, bottom.length);
    if (width > 1) separator = ' ';
    const padded = (text: string[], isGap: boolean) =>
      text.join('') + (isGap ? '-' : ' ').repeat(width - text.length);
    return [
      padded(top, from === null),
      (type === 'keep' ? '|' : ' ').repeat(width),
      padded(bottom, to === null),
    ];
  });
  return [0, 1, 2].map((line) => columns.map((column) => column[line]).join(separator)).join('\n');
}
