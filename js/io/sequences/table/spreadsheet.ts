// What spreadsheets, and the people who fill them, put in a table besides its data.
import { filled, type Row } from '../../text/delimited.js';

/** What is left of a long run of digits, or of a cell that was taken for a formula. */
export const isMangled = (cell: string): boolean =>
  /^(\d([.,]\d+)?E\+\d\d+|#(NAME\?|VALUE!|REF!))$/.test(cell);

/** `="0012"` is how digits are kept from being rounded. */
export const unwrapFormula = (cell: string): string =>
  cell.length > 2 && cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell;

/** "Total", and then numbers alone. */
export function isTotal({ cells }: Row): boolean {
  const [first = '', ...others] = filled(cells);
  const hasNumber = others.length > 0 || /\d/.test(first);
  return (
    hasNumber &&
    /^((grand |sub)?total|sum)\b/i.test(first) &&
    others.every((cell) => /^[\d.,\s]+$/.test(cell))
  );
}

/** A cell of a row of units, such as "(5'-3')", or one that has none. */
export const isUnit = (cell: string): boolean => /^(|-|\(.*\)|\[.*\])$/.test(cell);
