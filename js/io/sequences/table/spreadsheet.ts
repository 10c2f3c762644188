// What spreadsheets, and the people who fill them, put in a table besides its data.
import { filled, type Row } from '../../text/delimited.js';

/** Whether a spreadsheet has corrupted a cell: a long run of digits in scientific notation, or a formula's error. */
export const isMangled = (cell: string): boolean =>
  /^(\d([.,]\d+)?E\+\d\d+|#(NAME\?|VALUE!|REF!))$/.test(cell);

/** Unwraps `="0012"`, the formula that keeps a spreadsheet from treating digits as a number. */
export const unwrapFormula = (cell: string): string =>
  cell.length > 2 && cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell;

/** Whether a row is a total: a word such as "Total", followed only by numbers. */
export function isTotal({ cells }: Row): boolean {
  const [first = '', ...others] = filled(cells);
  const hasNumber = others.length > 0 || /\d/.test(first);
  return (
    hasNumber &&
    /^((grand |sub)?total|sum)\b/i.test(first) &&
    others.every((cell) => /^[\d.,\s]+$/.test(cell))
  );
}

/** Whether a cell could belong to a row of units: it is bracketed, like "(5'-3')", or is empty or a dash. */
export const isUnit = (cell: string): boolean => /^(|-|\(.*\)|\[.*\])$/.test(cell);
