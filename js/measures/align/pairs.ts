import { isArray, readArray, wrongType } from '../../runtime/arguments.js';
import { elementsOf, type Sequence } from '../../sequence/alphabet.js';
import { stagePair } from '../../sequence/stage.js';

/** One column of an alignment: an index into `a` and one into `b`, or `null` for a gap. Strings count code points. */
export type Pair = [i: number | null, j: number | null];

/** An alignment as a binding gives it. */
export function unpackAlignment(packed: unknown): [total: number, pairs: Pair[]] {
  const { total, indices } = packed as { total: number; indices: Int32Array };
  const at = (place: number) => (indices[place] === -1 ? null : (indices[place] as number));
  return [
    total,
    Array.from({ length: indices.length / 2 }, (_, column): Pair => [at(2 * column), at(2 * column + 1)]),
  ];
}

type Element = string | number;

/** One step of editing `a` into `b`: `from` is `a[i]`, and `to` is `b[j]`. */
export type EditOperation =
  | { type: 'keep' | 'substitute'; i: number; j: number; from: Element; to: Element }
  | { type: 'delete'; i: number; j: null; from: Element; to: null }
  | { type: 'insert'; i: null; j: number; from: null; to: Element };

/**
 * The edit that each column of an alignment stands for.
 *
 * @example
 * editOperations('cat', 'cut', align('cat', 'cut').pairs)[1]; // { type: 'substitute', i: 1, j: 1, from: 'a', to: 'u' }
 */
export function editOperations(a: Sequence, b: Sequence, pairs: readonly Readonly<Pair>[]): EditOperation[] {
  // Refuses whatever an alignment would have refused.
  stagePair(a, b);
  const sides = [elementsOf(a), elementsOf(b)] as const;
  return Array.from(readArray(pairs, 'pairs'), (pair, column) => {
    if (!isArray(pair) || pair.length !== 2) throw wrongType(`pairs[${column}]`, '[i, j]', pair);
    const [from, to] = sides.map((elements, side) => {
      const index = pair[side];
      const element = index === null ? null : typeof index === 'number' ? elements[index] : undefined;
      if (element !== undefined && (element !== null || pair[1 - side] !== null)) return element;
      throw new RangeError(`pairs[${column}][${side}] must be an index into ${side === 0 ? 'a' : 'b'}`);
    });
    const type = from === null ? 'insert' : to === null ? 'delete' : from === to ? 'keep' : 'substitute';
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
export function alignmentText(a: Sequence, b: Sequence, pairs: readonly Readonly<Pair>[]): string {
  // A control character would break the lines, so it is shown by its picture.
  const visible = (element: Element | null) =>
    [...String(element ?? '')].map((character) =>
      character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : character,
    );
  let separator = '';
  const columns = editOperations(a, b, pairs).map(({ type, from, to }) => {
    const [top, bottom] = [visible(from), visible(to)];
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
