import { describe } from '../runtime/arguments.js';
import { decode, ReadError, type FileContents } from './text.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

function readValue(field: string, line: number): number {
  // Word processors and web pages write a true minus sign.
  const text = field.replace(/^−/, '-');
  const value = NUMBER.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw new ReadError(line, `${describe(field)} is not a number`);
  return value;
}

/**
 * Reads a substitution table in the NCBI format, such as BLOSUM62, for the `table` of `align` or of `costs`:
 * `#` comments, a line of symbols, and a line of values for each, with or without its symbol in front. Fields
 * are set apart by blanks, or else by commas or semicolons.
 *
 * @throws {ReadError} with the line and the cause.
 */
export function readTable(contents: FileContents): { symbols: string[]; values: number[][] } {
  const all = decode(contents).split('\n');
  const lines = all.map((text, index) => ({ text: text.trim(), line: index + 1 }));
  const [header, ...rows] = lines.filter(({ text }) => !/^(#|[,;]*$)/.test(text));
  if (header === undefined) throw new ReadError(1, 'the file has no table');

  const delimiter = /^([,;])\s*\S+\1|^\S+?([,;])/.exec(header.text)?.slice(1).join('');
  const split = (text: string) =>
    delimiter
      ? text.split(delimiter).map((field) => field.trim().replace(/^"(.*)"$/, '$1'))
      : text.split(/\s+/);
  const symbols = split(header.text).filter((symbol) => symbol !== '');
  const places = new Map(symbols.map((symbol, place) => [symbol, place]));
  const repeated = symbols.find((symbol, place) => places.get(symbol) !== place);
  if (repeated !== undefined)
    throw new ReadError(header.line, `the symbol ${describe(repeated)} comes twice`);

  const values = new Map<string, number[]>();
  const firstRow = split(rows[0]?.text ?? '');
  const isLabelled = firstRow.length > symbols.length || !NUMBER.test(firstRow[0]?.replace(/^−/, '-') ?? '');
  for (const [index, { text, line }] of rows.entries()) {
    const fields = split(text);
    const symbol = isLabelled ? fields.shift() : symbols[index];
    if (symbol === undefined)
      throw new ReadError(line, `there are more rows than the ${symbols.length} symbols`);
    if (!places.has(symbol))
      throw new ReadError(line, `the row's symbol ${describe(symbol)} is not in the header`);
    if (values.has(symbol)) throw new ReadError(line, `the row for ${describe(symbol)} comes twice`);
    if (fields.length !== symbols.length) {
      throw new ReadError(
        line,
        `the row for ${describe(symbol)} has ${fields.length} values, not ${symbols.length}`,
      );
    }
    values.set(
      symbol,
      fields.map((field) => readValue(field, line)),
    );
  }
  const rowOf = (symbol: string): number[] => {
    const row = values.get(symbol);
    if (row) return row;
    throw new ReadError((rows.at(-1) ?? header).line, `the table ends without a row for ${describe(symbol)}`);
  };
  return { symbols, values: symbols.map(rowOf) };
}
