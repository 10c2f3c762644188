// Parses CSV and other delimited text, as spreadsheets write it.
import { ReadError } from './errors.js';
import { check, FILE_LIMITS } from './limits.js';
import { lineAt, take } from './lines.js';

export interface Row {
  cells: string[];
  line: number;
}

/** As a delimiter, it stands for any run of spaces and tabs. */
export const BLANKS = ' ';

export const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');

/** The line under a header in Markdown, or in a database's output. */
export const isRule = ({ cells }: Row): boolean => filled(cells).every((cell) => /^[-+:=]{3,}$/.test(cell));

/** Excel may name the delimiter on a first line of its own. That line is left blank, so the others keep their numbers. */
export function takeDelimiterLine(text: string): { text: string; delimiter?: string } {
  const [whole, delimiter] = /^"?sep=([^"\n]).*/i.exec(text) ?? [''];
  return { text: text.slice(whole.length), delimiter };
}

/** The end of the quoted field that opens at `start`, or -1. A doubled quote stands for one. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Replaces each doubled quote by one. It works in batches, because a global replacement holds all its matches in memory
 * at once.
 */
function undouble(quoted: string): string {
  let [result, batch, from]: [string, string[], number] = ['', [], 0];
  for (let at; (at = quoted.indexOf('""', from)) !== -1; from = at + 2) {
    if (batch.push(quoted.slice(from, at + 1)) === 4096) [result, batch] = [result + batch.join(''), []];
  }
  return result + batch.join('') + quoted.slice(from);
}

/**
 * The rows that are not blank. A quoted field may hold the delimiter and line ends. A stray quote is an error only if
 * `isStrict`, which is the default for commas and semicolons, since only such files quote reliably.
 */
export function* rowsOf(
  text: string,
  delimiter: string,
  isStrict = ',;'.includes(delimiter),
): Generator<Row, void> {
  const isBlank = (at: number) => text[at] === ' ' || (text[at] === '\t' && delimiter !== '\t');
  const code = delimiter.charCodeAt(0).toString(16).padStart(4, '0');
  const fieldEnd = new RegExp(`[\\u${code}\\n${delimiter === BLANKS ? '\\t' : ''}]`, 'g');
  const endFrom = (from: number) => {
    fieldEnd.lastIndex = from;
    return fieldEnd.test(text) ? fieldEnd.lastIndex - 1 : text.length;
  };
  let row: Row = { cells: [], line: 1 };
  for (let [at, line] = [0, 1]; at <= text.length; at++) {
    // Concatenated files may have a byte-order mark at the start of each part.
    while (isBlank(at) || text[at] === '\uFEFF') at++;
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const isQuoted = close !== -1 && text.slice(close + 1, endFrom(close + 1)).trim() === '';
    if (text[at] === '"' && !isQuoted && isStrict) {
      throw new ReadError(
        line,
        close === -1 ? 'a quote is never closed' : 'a quoted field has text after its closing quote',
      );
    }
    const end = endFrom(isQuoted ? close + 1 : at);
    const cell = isQuoted ? undouble(text.slice(at + 1, close)) : text.slice(at, end).trim();
    if (delimiter !== BLANKS || end > at) check(FILE_LIMITS.columns, row.cells.push(cell));
    if (isQuoted) line += lineAt(cell, cell.length) - 1;
    at = end;
    if (at === text.length || text[at] === '\n') {
      if (row.cells.some((value) => value !== '')) yield row;
      row = { cells: [], line: ++line };
    }
  }
}

/** The first rows, for telling whether `delimiter` suits the text. */
export const firstRows = (text: string, delimiter: string, count: number): Row[] =>
  take(rowsOf(text, delimiter, false), count);
