// CSV and its kin, as spreadsheets write them.
import { ReadError } from './text.js';

export interface Row {
  cells: string[];
  line: number;
}

/** The end of the quoted field that opens at `start`, or -1. A doubled quote stands for one. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at !== -1 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** The rows that are not blank. A quoted field may hold the delimiter and line ends. */
export function* rowsOf(text: string, delimiter: string): Generator<Row> {
  const fieldEnd = new RegExp(`[${delimiter}\\n]|$`, 'g');
  const endFrom = (from: number) => ((fieldEnd.lastIndex = from), fieldEnd.exec(text)?.index ?? text.length);
  let row: Row = { cells: [], line: 1 };
  for (let [at, line] = [0, 1]; at <= text.length; at++) {
    while (text[at] === ' ') at++;
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const isQuoted = close !== -1 && text.slice(close + 1, endFrom(close)).trim() === '';
    // Tab-separated files mostly do not quote, so there a stray quote is just a character.
    if (text[at] === '"' && !isQuoted && delimiter !== '\t') {
      throw new ReadError(
        line,
        close === -1 ? 'a quote is never closed' : 'a quoted field has text after its closing quote',
      );
    }
    const end = endFrom(isQuoted ? close : at);
    const cell = isQuoted ? text.slice(at + 1, close).replaceAll('""', '"') : text.slice(at, end).trim();
    row.cells.push(cell);
    line += isQuoted ? cell.split('\n').length - 1 : 0;
    at = end;
    if (text[at] !== delimiter) {
      if (row.cells.some((value) => value !== '')) yield row;
      row = { cells: [], line: ++line };
    }
  }
}

/** The first rows, as far as they can be read. */
export function firstRows(text: string, delimiter: string, count: number): Row[] {
  const rows = [];
  try {
    for (const row of rowsOf(text, delimiter)) if (rows.push(row) === count) break;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
  }
  return rows;
}
