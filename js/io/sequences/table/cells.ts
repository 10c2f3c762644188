// Tests on the contents of cells and columns, on which all the guesses about a table's layout are based.
import { filled, type Row } from '../../text/delimited.js';

/**
 * The small alphabets that sequences are recognised by. An ordinary word, such as a header, is easy to tell from them.
 */
export type SequenceAlphabet = 'nucleotides' | 'residues' | 'digits';

const ALPHABETS: Record<SequenceAlphabet, RegExp> = {
  nucleotides: /^[ACGTUN-]{3,}$|^[acgtunACGTUN-]{4,}$/,
  residues: /^[ACDEFGHIKLMNPQRSTVWYX*.-]{3,}$/,
  digits: /^\d{4,}$/,
};

/** Only this many characters of a cell are examined. */
const SNIFFED_CHARACTERS = 200;

export const share = <T>(items: readonly T[], holds: (item: T) => boolean): number =>
  items.filter(holds).length / Math.max(1, items.length);

export const isInAlphabet = (cell: string, alphabet: SequenceAlphabet): boolean =>
  ALPHABETS[alphabet].test(cell.slice(0, SNIFFED_CHARACTERS));

/** The alphabet that most of the values are in, if any. A stray footer or blank cell does not change the result. */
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

/** Whether a row is a comment. A row whose first cell is just "#", with more cells after it, is not. */
export const isCommentRow = ({ cells }: Row): boolean =>
  isComment(cells[0] ?? '') && (cells[0] !== '#' || filled(cells).length === 1);

/** Whether the values repeat, as class labels do, rather than being mostly distinct. */
export const isRepetitive = (values: readonly string[]): boolean =>
  values.length > 0 && new Set(values).size <= 0.75 * values.length;

export const meanLength = (values: readonly string[]): number =>
  values.reduce((sum, value) => sum + value.length, 0) / Math.max(1, values.length);

/** The item with the greatest measure. A tie goes to the first. */
export function maxBy<T>(items: readonly T[], measure: (item: T) => number): T | undefined {
  const measures = items.map(measure);
  return items[measures.indexOf(measures.reduce((a, b) => Math.max(a, b), -Infinity))];
}

/** The commonest number of cells in a row. A tie goes to the larger number. */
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

/** A summary of one column, whose index is `place`. */
export interface Profile {
  place: number;
  /** The column's values, without the blank ones. */
  values: string[];
  alphabet: SequenceAlphabet | undefined;
}

export function profilesOf(rows: readonly Row[], width = modalWidth(rows)): Profile[] {
  const columns = Array.from({ length: width }, (): string[] => []);
  for (const { cells } of rows)
    for (const [place, cell] of cells.entries()) if (cell !== '') columns[place]?.push(cell);
  return columns.map((values, place) => ({ place, values, alphabet: alphabetOf(values) }));
}

/**
 * Whether a column is clearly DNA or protein. The alphabet is not enough, since labels such as "HAM" and "SPAM" are
 * valid proteins.
 */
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
