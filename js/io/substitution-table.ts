import { describe } from '../runtime/arguments.js';
import { decode, type FileContents } from './text/decode.js';
import { BLANKS, filled, firstRows, isRule, rowsOf, takeDelimiterLine, type Row } from './text/delimited.js';
import { ReadError } from './text/errors.js';
import { FILE_LIMITS, LimitCounter } from './text/limits.js';

interface Table {
  symbols: string[];
  values: number[][];
}

const DELIMITERS = ['\t', ';', ',', '|', BLANKS];
const MAX_TITLES = 30;
const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;

/**
 * Normalises a negative number: word processors write a Unicode minus or a dash, and accounting formats use brackets.
 */
const withPlainSign = (cell: string): string => cell.replace(/^[−–]/, '-').replace(/^\(([\d.,]+)\)$/, '-$1');

const isNumber = (cell = ''): boolean => NUMBER.test(withPlainSign(cell));
const countNumbers = ({ cells }: Row): number => cells.filter(isNumber).length;
const isComment = ({ cells }: Row): boolean => cells[0]?.startsWith('#') ?? false;

/**
 * Reads numbers with a decimal point or a decimal comma. A file with both is refused, since one of them must then be a
 * thousands separator.
 */
class Numbers {
  private mark: string | undefined;
  /**
   * The error for the first value with a comma, such as "1,250". It is thrown unless some value shows the comma to be a
   * decimal mark.
   */
  private ambiguous: ReadError | undefined;
  private hasDecimalComma: boolean;

  constructor(delimiter: string) {
    // Spreadsheets use semicolons where the comma is the decimal mark.
    this.hasDecimalComma = delimiter === ';';
  }

  read(cell: string, line: number): number {
    const text = withPlainSign(cell);
    const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
    if (!Number.isFinite(value)) throw new ReadError(line, `${describe(cell)} is not a number`);
    const mark = /[.,]/.exec(text)?.[0];
    if (mark !== undefined && mark !== (this.mark ??= mark))
      throw new ReadError(line, `${describe(cell)} has another decimal mark than the values before it`);
    if (mark !== ',') return value;
    if (!/^[-+]?[1-9]\d{0,2},\d{3}$/.test(text)) this.hasDecimalComma = true;
    this.ambiguous ??= new ReadError(
      line,
      `the comma in ${describe(cell)} may mark decimals or thousands. Write it with a point, or without`,
    );
    return value;
  }

  finish(): void {
    if (this.ambiguous && !this.hasDecimalComma) throw this.ambiguous;
  }
}

/** Without the empty columns that a spreadsheet leaves at either side. */
function trimmed({ cells, line }: Row): Row {
  return {
    cells: cells.slice(
      cells.findIndex((cell) => cell !== ''),
      cells.findLastIndex((cell) => cell !== '') + 1,
    ),
    line,
  };
}

/** The header's symbols. Leading cells that name no row are a caption in the table's corner, and are dropped. */
function symbolsOf(header: Row, rows: Row[]): string[] {
  const cells = filled(header.cells);
  const names = new Set(rows.map((row) => row.cells[0]));
  const corner = cells.length - ((rows[0]?.cells.length ?? 0) - 1);
  const isCaption =
    corner > 0 &&
    cells.slice(0, corner).every((cell) => !names.has(cell)) &&
    cells.slice(corner).every((cell) => names.has(cell));
  return isCaption && corner < cells.length ? cells.slice(corner) : cells;
}

function readRows(header: Row, all: Row[], delimiter: string): Table {
  // Some tables give the symbols again at the foot.
  const last = all.at(-1);
  const isFoot =
    last !== undefined && countNumbers(last) === 0 && String(last.cells) === String(header.cells);
  const rows = isFoot ? all.slice(0, -1) : all;
  const symbols = symbolsOf(header, rows);
  const places = new Map(symbols.map((symbol, place) => [symbol, place]));
  const repeated = symbols.find((symbol, place) => places.get(symbol) !== place);
  if (repeated !== undefined)
    throw new ReadError(header.line, `the symbol ${describe(repeated)} comes twice`);

  const [values, numbers] = [new Map<string, number[]>(), new Numbers(delimiter)];
  const first = rows[0]?.cells ?? [];
  const isLabelled = first.length > symbols.length || !isNumber(first[0]);
  for (const [index, { cells, line }] of rows.entries()) {
    const [symbol, fields] = isLabelled ? [cells[0], cells.slice(1)] : [symbols[index], cells];
    if (symbol === undefined)
      throw new ReadError(line, `there are more rows than the ${symbols.length} symbols`);
    if (!places.has(symbol))
      throw new ReadError(line, `the row's symbol ${describe(symbol)} is not in the header`);
    if (values.has(symbol)) throw new ReadError(line, `the row for ${describe(symbol)} comes twice`);
    if (fields.length !== symbols.length)
      throw new ReadError(
        line,
        `the row for ${describe(symbol)} has ${fields.length} values, not ${symbols.length}`,
      );
    values.set(
      symbol,
      fields.map((field) => numbers.read(field, line)),
    );
  }
  numbers.finish();
  const rowOf = (symbol: string): number[] => {
    const row = values.get(symbol);
    if (row) return row;
    throw new ReadError((rows.at(-1) ?? header).line, `the table ends without a row for ${describe(symbol)}`);
  };
  return { symbols, values: symbols.map(rowOf) };
}

/** The first attempt that succeeds, or else the first one's error. */
function firstSuccessful<T>(choices: T[], attempt: (choice: T) => Table): Table {
  let fault: ReadError | undefined;
  for (const choice of choices) {
    try {
      return attempt(choice);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      fault ??= error;
    }
  }
  throw fault ?? new ReadError(1, 'the file has no table');
}

/**
 * The rows that could be the header, which is the row above the values. There may be several, since a title can hold a
 * number too.
 */
function headerPlaces(rows: Row[]): number[] {
  const places = [];
  const hasValues = (row: Row) => countNumbers(row) >= Math.max(1, row.cells.length - 1);
  for (const [place, row] of rows.slice(0, MAX_TITLES + 1).entries()) {
    const next = rows[place + 1];
    const namesNext = next !== undefined && row.cells.includes(next.cells[0] ?? '') && countNumbers(next) > 0;
    // Below a title, a row of numbers is only a header if the next row is labelled with one of them.
    if (namesNext || (next && hasValues(next) && (place === 0 || !hasValues(row)))) places.push(place);
    // A row of values is never a title.
    if (countNumbers(row) === row.cells.length || (places.length > 0 && countNumbers(row) > 1)) break;
  }
  return places.length > 0 || rows.length === 0 ? places : [0];
}

function readDelimited(text: string, delimiter: string): Table {
  const [rows, fields]: [Row[], LimitCounter] = [[], new LimitCounter(FILE_LIMITS.tableFields)];
  for (const row of rowsOf(text, delimiter, false)) {
    fields.add(row.cells.length);
    if (!isComment(row) && !isRule(row)) rows.push(trimmed(row));
  }
  return firstSuccessful(headerPlaces(rows), (place) =>
    readRows(rows[place] as Row, rows.slice(place + 1), delimiter),
  );
}

/**
 * Reads a substitution table, such as BLOSUM62, for the `table` of `align` or of `costs`: a line of symbols, and a
 * line of values for each, with or without its symbol in front. It may be in the NCBI format, or as a spreadsheet
 * saves it.
 *
 * @throws {ReadError} with the line and the cause.
 */
export function readTable(contents: FileContents): Table {
  const { text } = takeDelimiterLine(decode(contents));
  // The right delimiter is the one that leaves the most numbers.
  const numbers = DELIMITERS.map((delimiter) => {
    const rows = firstRows(text.slice(0, 1 << 18), delimiter, 1000).filter((row) => !isComment(row));
    return rows.reduce((sum, row) => sum + countNumbers(row), 0);
  });
  const most = Math.max(...numbers);
  const likely = DELIMITERS.filter(
    (delimiter, index) => numbers[index] === most && (delimiter === BLANKS || text.includes(delimiter)),
  );
  return firstSuccessful(likely.length > 0 ? likely : [BLANKS], (delimiter) =>
    readDelimited(text, delimiter),
  );
}
