// Turns the rows of a table into records. Each row below the start becomes a record or an error, unless it holds no
// data: a comment, a horizontal rule, units, a total, or a repeat of the header.
import { describe } from '../../../runtime/arguments.js';
import { BLANKS, filled, firstRows, isRule, rowsOf, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
import { fromLine } from '../../text/lines.js';
import { isUsualName, normalizedName } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import type { SequenceRecord } from '../record.js';
import { alphabetOf, isInAlphabet, isCommentRow, profilesOf, modalWidth, type Profile } from './cells.js';
import { Columns } from './columns.js';
import { HEADER_CONFIDENCE, headerConfidence } from './evidence.js';
import { findStart, type Start } from './header.js';
import { isMangled, isTotal, isUnit, unwrapFormula } from './spreadsheet.js';

const HEAD = 1000;
/** About how many cells a guess at the columns looks at. */
const SAMPLED_CELLS = 20_000;

const signatureOf = ({ cells }: Row): string => filled(cells).map(normalizedName).join('\n');

/** Evenly spaced rows from all through a table. */
function sampleOf(rows: Iterable<Row>, most: number): Row[] {
  let [sample, stride, index]: [Row[], number, number] = [[], 1, 0];
  for (const row of rows) {
    if (index++ % stride !== 0 || sample.push(row) < most) continue;
    [sample, stride] = [sample.filter((_, place) => place % 2 === 0), 2 * stride];
  }
  return sample;
}

class Table {
  private readonly text: string;
  private readonly names: string[];
  /** The first rows of data. */
  private readonly top: Row[];
  /** The signatures of the header and the titles above it, which concatenated exports repeat further down. */
  private readonly repeated: Set<string>;
  private readonly firstCells: Set<string>;

  constructor(
    text: string,
    private readonly delimiter: string,
    head: Row[],
    private readonly start: Start,
    private readonly options: SequenceFileOptions,
  ) {
    const { row: first, isHeader } = start;
    this.text = fromLine(text, first.line);
    const skipped = isHeader ? head.filter(({ line }) => line <= first.line) : [];
    this.top = head.filter((row) => row.line >= first.line + Number(isHeader) && !isCommentRow(row));
    const isOneColumn = modalWidth(this.top) === 1 && first.cells.length === 1;
    // In a single column of words, a row that equals the header may be data, so repeats are not skipped.
    const mayRepeat = !isOneColumn || alphabetOf(this.top.map(({ cells }) => cells[0] ?? '')) !== undefined;
    this.repeated = new Set(mayRepeat ? skipped.map(signatureOf) : []);
    this.firstCells = new Set([...this.repeated].map((signature) => signature.split('\n')[0] ?? ''));
    this.names = isHeader ? this.namesInHeader() : this.namesByPlace();
  }

  *records(): Generator<SequenceRecord, void> {
    const { names } = this;
    let profiles: Profile[] | undefined;
    const sample = () => sampleOf(this.rows(), Math.max(10, Math.ceil(SAMPLED_CELLS / names.length)));
    const guess = () =>
      (profiles ??= profilesOf(
        sample().filter((row) => !isCommentRow(row)),
        names.length,
      ));
    const { sequence, label } = new Columns(names, guess, this.start.row.line, this.options).choose();
    const alphabet = alphabetOf(this.top.map(({ cells }) => cells[sequence] ?? ''));
    const width = this.start.isHeader ? names.length : modalWidth(this.top) || names.length;
    // Each record's fields start as a copy of this, so that a column called "__proto__" becomes an own property.
    const blankFields = Object.fromEntries(names.map((name) => [name, '']));
    const labelled = this.top.filter(({ cells }) => cells[sequence] !== '');
    const knownLabels = new Set(labelled.map(({ cells }) => cells[label ?? -1]));
    const unitsLine = this.start.isHeader ? this.top[0]?.line : undefined;

    for (const row of this.rows()) {
      const cells = row.cells.map(unwrapFormula);
      const value = cells[sequence] ?? '';
      const isSequence = alphabet !== undefined && isInAlphabet(value, alphabet);
      const labelCell = label === undefined ? '' : (cells[label] ?? '');
      // Where the sequences are free text, a row that fills the table is data, whatever it starts with.
      const mayBeNote =
        !isSequence && (alphabet !== undefined || (width > 1 && (value === '' || filled(cells).length < 2)));
      if (mayBeNote && (isCommentRow(row) || (isTotal(row) && (alphabet !== 'digits' || value === ''))))
        continue;
      if (mayBeNote && row.line === unitsLine && [value, labelCell].every(isUnit)) continue;
      this.checkWidth(row, width, Math.max(sequence, label ?? 0), isSequence);
      if (!isSequence) this.checkStray(row, value);
      // An empty sequence is allowed with a label. Where sequences have a known alphabet, that label must be a known
      // one, or the row is probably a footer or a mistake.
      if (value === '' && (labelCell === '' || (alphabet !== undefined && !knownLabels.has(labelCell))))
        throw new ReadError(row.line, `the row has no sequence: ${describe(filled(cells).join(', '))}`);
      const fields = { ...blankFields };
      names.forEach((name, place) => (fields[name] = cells[place] ?? ''));
      yield { sequence: value, label: labelCell || null, fields };
    }
  }

  private *rows(): Generator<Row, void> {
    const { isHeader, row: first } = this.start;
    let isUnderHeader = isHeader;
    for (const row of rowsOf(this.text, this.delimiter)) {
      if (isHeader && row.line === first.line) continue;
      if (!this.isRepeat(row) && !(isUnderHeader && this.names.length > 1 && isRule(row))) yield row;
      isUnderHeader = false;
    }
  }

  private isRepeat(row: Row): boolean {
    if (this.repeated.size === 0) return false;
    // Checking the first cell rules out nearly every row, and is far cheaper than computing the signature.
    const first = normalizedName(row.cells.find((cell) => cell !== '') ?? '');
    return this.firstCells.has(first) && this.repeated.has(signatureOf(row));
  }

  private namesInHeader(): string[] {
    const { cells } = this.start.row;
    // R leaves its column of row numbers out of the header.
    const isNumbered = (row: Row, index: number) =>
      row.cells.length === cells.length + 1 && row.cells[0] === String(index + 1);
    const given = this.top.length > 0 && this.top.every(isNumbered) ? ['', ...cells] : cells;
    const seen = new Set(['']);
    return given.map((cell, place) => {
      const name = place === 0 ? cell.replace(/^#\s*(?=.)/, '') : cell;
      return seen.has(name) ? String(place) : (seen.add(name), name);
    });
  }

  private namesByPlace(): string[] {
    const width =
      this.top.reduce((most, { cells }) => Math.max(most, cells.length), 0) || this.start.row.cells.length;
    return Array.from({ length: width }, (_, place) => String(place));
  }

  /**
   * Refuses a row of the wrong width. A short row may lack unused columns. A long row may have a delimiter inside its
   * sequence, so extra cells only pass as remarks if the table has no header and the sequence is in a known alphabet.
   */
  private checkWidth({ cells, line }: Row, width: number, lastUsed: number, isSequence: boolean): void {
    const isExact = !this.start.isHeader || this.delimiter === BLANKS;
    const hasRemarks =
      !this.start.isHeader &&
      isSequence &&
      cells.length <= this.names.length &&
      !cells.slice(lastUsed + 1).some((cell) => alphabetOf([cell]));
    const isLong = cells.slice(width).some((cell) => cell !== '');
    const isShort = cells.length <= lastUsed || (isExact && cells.length < width);
    if (cells.length > lastUsed && (hasRemarks || !(isLong || isShort))) return;
    const model = this.start.isHeader
      ? this.start.row
      : (this.top.find((row) => row.cells.length === width) ?? this.start.row);
    const advice = this.start.isHeader ? '' : ". If the file is not a table, pass format: 'lines'";
    throw new ReadError(
      line,
      `the row has ${cells.length} fields, where line ${model.line} has ${width}${advice}`,
    );
  }

  /** Refuses a row that is plainly not a record. */
  private checkStray(row: Row, value: string): void {
    if (isMangled(value))
      throw new ReadError(
        row.line,
        `a spreadsheet has turned a sequence into ${describe(value)}. Format its column as text, and enter it again`,
      );
    const isNamedAfterRole = isUsualName(value, 'sequence') || isUsualName(value, 'label');
    if (this.start.isHeader && isNamedAfterRole && headerConfidence(row, {}) === HEADER_CONFIDENCE.certain)
      throw new ReadError(
        row.line,
        `a second header differs from that on line ${this.start.row.line}. Read the two tables apart`,
      );
  }
}

export function tableRecords(
  text: string,
  delimiter: string,
  options: SequenceFileOptions,
): Iterable<SequenceRecord> {
  const { header } = options;
  const head = firstRows(typeof header === 'number' ? fromLine(text, header) : text, delimiter, HEAD);
  const start = findStart(head, options);
  return start === undefined ? [] : new Table(text, delimiter, head, start, options).records();
}
