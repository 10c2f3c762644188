// What cells and columns look like. Every guess about a table rests on these few tests.
import { filled, type Row } from '../../text/delimited.js';

/** Sequences in a small alphabet, among which a word stands out. */
export type SequenceAlphabet = 'nucleotides' | 'residues' | 'digits';

const ALPHABETS: Record<SequenceAlphabet, RegExp> = {
  nucleotides: /^[ACGTUN-]{3,}$|^[acgtunACGTUN-]{4,}$/,
  residues: /^[ACDEFGHIKLMNPQRSTVWYX*.-]{3,}$/,
  digits: /^\d{4,}$/,
};

/** A cell is judged by this much of it. */
const SNIFFED_CHARACTERS = 200;

export const share = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  items.filter(holds).length / Math.max(1, items.length);

export const isInAlphabet = (cell: string, alphabet: SequenceAlphabet): boolean =>
  ALPHABETS[alphabet].test(cell.slice(0, SNIFFED_CHARACTERS));

/** The code that most of the values are in. A stray footer or blank does not change it. */
export function alphabetOf(values: readonly string[]): SequenceAlphabet | undefined {
  const cells = filled(values);
  return (Object.keys(ALPHABETS) as SequenceAlphabet[]).find(
    (alphabet) => share(cells, (cell) => isInAlphabet(cell, alphabet)) > 0.6,
  );
}

export const isNumber = (cell: string): boolean => /^[-+]?\d[\d.,]*$/.test(cell.slice(0, SNIFFED_CHARACTERS));

export const countWords = (cell: string): number => cell.slice(0, SNIFFED_CHARACTERS).split(/\s+/).length;

/** Whether it could be the name of a column. */
export const isName = (cell: string): boolean =>
  cell.length <= 40 && countWords(cell) <= 4 && /^\p{L}/u.test(cell) && !/[!?]|\d\d/.test(cell);

export const isComment = (text: string): boolean => /^(#(\s|#|$)|\/\/)/.test(text);

/** A row of "#" and then data is no comment. */
export const isCommentRow = ({ cells }: Row): boolean =>
  isComment(cells[0] ?? '') && (cells[0] !== '#' || filled(cells).length === 1);

/** Whether the values fall into classes, rather than each being its own. */
export const isRepetitive = (values: readonly string[]): boolean =>
  values.length > 0 && new Set(values).size <= 0.75 * values.length;

export const meanLength = (values: readonly string[]): number =>
  values.reduce((sum, value) => sum + value.length, 0) / Math.max(1, values.length);

/** The item with the greatest measure, and the first of those. */
export function maxBy<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  const measures = items.map(measure);
  return items[measures.indexOf(measures.reduce((a, b) => Math.max(a, b), -Infinity))];
}

/** The commonest number of cells in a row, and the greatest of those. */
export function modalWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return (
    maxBy(
      [...counts].sort(([a], [b]) => b - a),
      ([, count]) => count,
    )?.[0] ?? 0
  );
}

export interface Profile {
  place: number;
  /** Those that are not blank. */
  values: string[];
  alphabet: SequenceAlphabet | undefined;
}

export function profilesOf(rows: readonly Row[], width = modalWidth(rows)): Profile[] {
  const columns = Array.from({ length: width }, (): string[] => []);
  for (const { cells } of rows)
    for (const [place, cell] of cells.entries()) if (cell !== '') columns[place]?.push(cell);
  return columns.map((values, place) => ({ place, values, alphabet: alphabetOf(values) }));
}

/** Whether a column is DNA or protein beyond doubt: "HAM" and "SPAM" are in the alphabet of proteins too. */
export const isBiological = ({ alphabet, values }: Profile): boolean =>
  alphabet === 'nucleotides'
    ? meanLength(values) >= 4
    : alphabet === 'residues' && meanLength(values) >= 6 && !isRepetitive(values);

/** The column that most looks like the sequences. */
export function mainColumn(columns: readonly Profile[]): Profile | undefined {
  const biological = columns.filter(isBiological);
  return maxBy(
    biological.length > 0 ? biological : columns,
    ({ values }) => meanLength(values) * values.length,
  );
}
