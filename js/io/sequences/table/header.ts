// Where a table starts, and whether it has a header. A row is only set aside, as a title or a header, on good
// evidence. Weak evidence is an error that names the option.
import { describe } from '../../../runtime/arguments.js';
import { filled, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
import { isUsualName } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import { countWords, greatest, isCommentRow, usualWidth } from './cells.js';
import { Evidence, NAMING, namingOf } from './evidence.js';

/** Comments do not count towards these. */
export const MOST_TITLES = 30;
const ROWS_COMPARED = 50;

const shown = (cells: string[]) => describe(filled(cells).join(', '));

export const doubtfulHeader = (line: number, cells: string[]): ReadError =>
  new ReadError(line, `${shown(cells)} may be a header or data. Pass header: ${line} or header: false`);

const doubtfulTitle = ({ line, cells }: Row, header?: Row): ReadError => {
  const advice = header
    ? `Pass header: ${header.line} to skip it, or header: false`
    : 'Remove it, or pass header: false to keep it';
  return new ReadError(line, `${shown(cells)} may be a title or data. ${advice}`);
};

export interface Start {
  /** The header, or else the first row of data. */
  row: Row;
  isHeader: boolean;
}

class Top {
  /** Without comments, but for one that holds the header. */
  private readonly rows: Row[];
  private readonly width: number;

  constructor(
    private readonly head: Row[],
    private readonly options: SequenceFileOptions,
  ) {
    this.width = usualWidth(head.filter((row) => !isCommentRow(row)));
    this.rows = head.filter((row, index) => {
      if (!isCommentRow(row)) return true;
      const next = head[index + 1];
      const isLast = next !== undefined && !isCommentRow(next) && namingOf(next, options) < NAMING.several;
      return isLast && row.cells.length === this.width && namingOf(row, options) >= NAMING.several;
    });
  }

  start(): Start | undefined {
    const { header } = this.options;
    const named = header === false ? undefined : this.namedHeader();
    if (named) return { row: named, isHeader: true };
    const row = this.rows.find((row, index) => index === MOST_TITLES || !this.isTitle(row)) ?? this.head[0];
    if (row === undefined) return undefined;
    if (header ?? this.isHeader(row)) return { row, isHeader: true };
    // What looks like a comment may be the first rows of data, so those are judged with the rest.
    const above = this.head.slice(0, this.head.indexOf(row));
    const comments = above.slice(above.findLastIndex((other) => !isCommentRow(other)) + 1);
    return { row: comments[0] ?? row, isHeader: false };
  }

  private evidence(row: Row, from = row): Evidence {
    const next = this.rows.indexOf(from) + 1;
    return new Evidence(row, this.rows.slice(next, next + ROWS_COMPARED));
  }

  /** A row whose words make it the header, whatever titles are above it. */
  private namedHeader(): Row | undefined {
    const namingOfRow = (row: Row) => {
      if (filled(row.cells).length < Math.min(2, this.width)) return NAMING.none;
      const naming = namingOf(row, this.options);
      return naming === NAMING.one && this.evidence(row).isWordOverCode ? NAMING.several : naming;
    };
    // Of two that are as good, such as a title "Topic, gene" and a header, the one as wide as the data wins.
    const header = greatest(
      this.rows.slice(0, MOST_TITLES + 1),
      (row) => namingOfRow(row) + Number(row.cells.length === this.width) / 2,
    );
    if (header === undefined || namingOfRow(header) < NAMING.several) return undefined;
    const isCertain = namingOfRow(header) === NAMING.certain;
    if (!isCertain && this.evidence(header).recurs && !this.evidence(header).isWordOverCode) return undefined;

    const above = this.rows
      .slice(0, this.rows.indexOf(header))
      .map((row) => ({ row, evidence: this.evidence(row, header) }));
    const isAsWide = (row: Row) => filled(row.cells).length > 1 && row.cells.length === header.cells.length;
    const data = above.find(({ row, evidence }) => isAsWide(row) && evidence.isLikeData);
    if (data && !isCertain) return undefined;
    // Above a column of words, nothing tells a title of two cells from a row.
    const unsure = above.filter(({ row, evidence }) => {
      const standsOut =
        evidence.main?.code !== undefined || (evidence.isOverProse && countWords(evidence.mainCell) < 3);
      return isAsWide(row) && !standsOut;
    });
    const doubtful = data ?? (unsure.length > (isCertain ? 5 : 0) ? unsure[0] : undefined);
    if (doubtful) throw doubtfulTitle(doubtful.row, header);
    return header;
  }

  /** For a table whose header, if it has one, is in unknown words. */
  private isTitle(row: Row): boolean {
    const [evidence, count] = [this.evidence(row), filled(row.cells).length];
    const isOverCode = evidence.main?.code !== undefined;
    if (this.width === 1 || evidence.isLikeData) return false;
    if (count > 1) {
      const next = this.rows[this.rows.indexOf(row) + 1];
      const isAboveHeader = next?.cells.length === this.width && this.evidence(next).isWordOverCode;
      const isShort = count < this.width && row.cells[0] !== '' && evidence.mainCell === '';
      return (
        (isAboveHeader && row.cells.length !== this.width) ||
        (isOverCode && isShort && row.cells.length < this.width)
      );
    }
    if (row.cells.length === 1) return true;
    if (row.cells[0] === '') return evidence.mainCell === '';

    // A spreadsheet pads a title to the table's width, so it looks like a row with only its first cell filled.
    const next = this.rows.slice(this.rows.indexOf(row) + 1).find(({ cells }) => filled(cells).length > 1);
    if (next === undefined) return false;
    if (this.options.header === true || (this.options.header === undefined && this.isHeader(next)))
      return true;
    if (this.options.header === false) return false;
    const [title = ''] = row.cells;
    const [value = ''] = next.cells;
    if (isOverCode && (evidence.mainCell !== '' || countWords(title) > countWords(value))) return true;
    throw doubtfulTitle(row);
  }

  private isHeader(row: Row): boolean {
    const evidence = this.evidence(row);
    const naming = namingOf(row, this.options);
    if (evidence.recurs && !(naming > NAMING.none && evidence.isWordOverCode)) return false;
    if (evidence.isWordOverCode) {
      const next = this.rows[this.rows.indexOf(row) + 1];
      if (next && this.evidence(next).isWordOverCode) throw doubtfulHeader(next.line, next.cells);
      return true;
    }
    if (evidence.isNumbering) return true;
    // Capitals can spell a protein by chance, but hardly DNA or digits.
    if (evidence.hasSequence && evidence.main?.code !== 'residues') return false;
    if (naming > NAMING.none) {
      // In "text, and a sentence", the word "text" is a label.
      const isNameAstray = row.cells.some(
        (cell, place) => isUsualName(cell, 'sequence') && place !== evidence.main?.place,
      );
      const isSentence = evidence.isOverProse && countWords(evidence.mainCell) >= 3;
      if (!evidence.hasSequence && !(isNameAstray && isSentence)) return true;
    } else if (!evidence.isOdd) {
      return false;
    }
    throw doubtfulHeader(row.line, row.cells);
  }
}

/** `head` is the table's first rows. Undefined if it has none. */
export function findStart(head: Row[], options: SequenceFileOptions): Start | undefined {
  const { header } = options;
  if (typeof header !== 'number') return new Top(head, options).start();
  const row = head.find(({ line }) => line === header);
  if (row === undefined)
    throw new ReadError(header, 'the option header names this line, but no row starts on it');
  return { row, isHeader: true };
}
