// Finds the delimiter, the header and the columns of a table of sequences.
import { describe } from '../runtime/arguments.js';
import { firstRows, rowsOf, type Row } from './delimited.js';
import { ReadError } from './text.js';

/** A column's name, or its place from 0. */
export type Column = string | number;

export interface Columns {
  sequence?: Column;
  label?: Column;
}

export const USUAL_NAMES = {
  sequence: ['sequence', 'seq', 'text', 'string', 'input'],
  label: ['label', 'class', 'category', 'family', 'topic'],
};

/** A header may come after this many lines of title. */
const MOST_TITLES = 5;
const SAMPLE = 40;

function isHeader({ cells }: Row, columns: Columns): boolean {
  const names = [...USUAL_NAMES.sequence, ...USUAL_NAMES.label, columns.sequence, columns.label];
  return cells.some((cell) =>
    names.some((name) => typeof name === 'string' && name.toLowerCase() === cell.toLowerCase()),
  );
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

/** The rows from the first that has several cells, if only a few titles come before it. */
function afterTitles(rows: Row[]): Row[] {
  const first = rows.findIndex((row) => filled(row) > 1);
  return first > MOST_TITLES || first === -1 ? rows : rows.slice(first);
}

/** The delimiter of a table, or undefined for plain lines. Prose puts a space after each comma, and tables do not. */
export function findDelimiter(text: string, columns: Columns): string | undefined {
  const sample = (delimiter: string) => firstRows(text, delimiter, SAMPLE);
  const delimiters = ['\t', ';', ','];
  const byHeader = (least: number) =>
    delimiters.find((delimiter) =>
      sample(delimiter)
        .slice(0, least === 1 ? 1 : MOST_TITLES + 1)
        .some((row) => row.cells.length >= least && isHeader(row, columns)),
    );
  const isRegular = (delimiter: string) => {
    const widths = afterTitles(sample(delimiter)).map(({ cells }) => cells.length);
    const isProse = delimiter !== '\t' && !new RegExp(`${delimiter}\\S`).test(text.slice(0, 20_000));
    return (
      !isProse &&
      (widths[0] ?? 0) > 1 &&
      widths.filter((width) => width === widths[0]).length > 0.7 * widths.length
    );
  };
  return byHeader(2) ?? delimiters.find(isRegular) ?? byHeader(1);
}

/** The column with the greatest measure. */
function greatest(width: number, measure: (column: number) => number): number {
  const measures = Array.from({ length: width }, (_, column) => measure(column));
  return measures.indexOf(measures.reduce((a, b) => Math.max(a, b)));
}

/** A header in unknown words still shows itself by characters that no sequence has. */
function isForeign(cell: string, others: string[]): boolean {
  const known = new Set(others.slice(0, 1000).join(''));
  return (
    others.length >= 2 &&
    known.size <= 25 &&
    [...cell].filter((character) => !known.has(character)).length > cell.length / 2
  );
}

export function readTableOfSequences(text: string, delimiter: string, wanted: Columns) {
  const all = [...rowsOf(text, delimiter)];
  const named = all.slice(0, MOST_TITLES + 1).findIndex((row) => isHeader(row, wanted));
  const [first, ...rest] = named === -1 ? afterTitles(all) : all.slice(named);
  if (first === undefined) return [];
  const width = first.cells.length;
  const cellsOf = (column: number) =>
    (rest.length > 0 ? rest : [first]).map(({ cells }) => cells[column] ?? '');
  const longest = greatest(width, (column) => cellsOf(column).reduce((sum, cell) => sum + cell.length, 0));
  const hasHeader =
    named !== -1 ||
    isForeign(
      first.cells[longest] ?? '',
      rest.map(({ cells }) => cells[longest] ?? ''),
    );
  const names = first.cells.map((cell, column) => (hasHeader && cell !== '' ? cell : String(column)));

  const find = (role: keyof Columns): number | undefined => {
    const choice = wanted[role];
    const places = (choice === undefined ? USUAL_NAMES[role] : [choice]).map((name) =>
      typeof name === 'number'
        ? name
        : names.findIndex((known) => known.toLowerCase() === name.toLowerCase()),
    );
    const place = places.find((column) => column >= 0 && column < width);
    if (place !== undefined || choice === undefined) return place;
    throw new ReadError(
      first.line,
      `there is no column ${describe(choice)}. There are: ${names.slice(0, 20).join(', ')}`,
    );
  };
  const sequence = find('sequence') ?? longest;
  const mostRepeated = () =>
    greatest(width, (column) => (column === sequence ? -Infinity : -new Set(cellsOf(column)).size));
  const label = find('label') ?? (width > 1 ? mostRepeated() : undefined);

  return (hasHeader ? rest : [first, ...rest]).map(({ cells, line }) => {
    if (cells.length <= Math.max(sequence, label ?? 0) || cells.slice(width).some((cell) => cell !== '')) {
      throw new ReadError(line, `the row has ${cells.length} fields, where line ${first.line} has ${width}`);
    }
    const fields = Object.fromEntries(names.map((name, column) => [name, cells[column] ?? '']));
    return {
      sequence: cells[sequence] ?? '',
      label: label === undefined ? null : (cells[label] ?? null),
      fields,
    };
  });
}
