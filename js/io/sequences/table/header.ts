// Finds where a table starts, and whether it has a header. A row is only skipped, as a title or a header, on strong
// evidence. With weak evidence the file is ambiguous, and the error names the option that settles it.
import { describe } from '../../../runtime/arguments.js';
import { filled, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
import type { SequenceFileOptions } from '../options.js';
import { countWords, maxBy, isCommentRow, modalWidth } from './cells.js';
import { Evidence, HEADER_CONFIDENCE, headerConfidence } from './evidence.js';

/** The most title rows that may precede a table, not counting comments. */
export const MAX_TITLES = 30;
/** More title rows than this are only skipped if they clearly differ from the data. */
export const FEW_TITLES = 5;
const ROWS_COMPARED = 50;

const shown = (cells: string[]) => describe(filled(cells).join(', '));

export const ambiguousHeader = (line: number, cells: string[]): ReadError =>
  new ReadError(line, `${shown(cells)} may be a header or data. Pass header: ${line} or header: false`);

const ambiguousTitle = ({ line, cells }: Row, header?: Row): ReadError => {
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

class HeaderSniffer {
  /** The first rows without comments, except for a commented-out header. */
  private readonly rows: Row[];
  private readonly width: number;

  constructor(
    private readonly head: Row[],
    private readonly options: SequenceFileOptions,
  ) {
    const plain = head.filter((row) => !isCommentRow(row));
    const divided = plain.filter(({ cells }) => cells.length > 1);
    this.width = modalWidth(divided.length > 1 ? divided : plain);
    const [first] = plain;
    const comment = first && head[head.indexOf(first) - 1];
    const isHeader = (row: Row) =>
      row.cells.length === this.width && headerConfidence(row, options) >= HEADER_CONFIDENCE.likely;
    this.rows = comment && isHeader(comment) && !isHeader(first) ? [comment, ...plain] : plain;
  }

  start(): Start | undefined {
    const { header } = this.options;
    const named = header === false ? undefined : this.namedHeader();
    if (named) return { row: named, isHeader: true };
    const row = this.rows.find((row, index) => index === MAX_TITLES || !this.isTitle(row)) ?? this.head[0];
    if (row === undefined) return undefined;
    if (header ?? this.isHeader(row)) return { row, isHeader: true };
    const [first = row] = this.rows;
    if (this.rows.indexOf(row) > FEW_TITLES && this.evidence(row).main?.alphabet === undefined)
      throw ambiguousTitle(first);
    // Rows that look like comments may be the first rows of data, so the table starts at them and `Table` decides.
    const above = this.head.slice(0, this.head.indexOf(row));
    return { row: above[above.findLastIndex((other) => !isCommentRow(other)) + 1] ?? row, isHeader: false };
  }

  private below(row: Row): Row[] {
    const next = this.rows.indexOf(row) + 1;
    return this.rows.slice(next, next + ROWS_COMPARED);
  }

  private evidence(row: Row, from = row): Evidence {
    return new Evidence(row, this.below(from));
  }

  /** The row that is recognised as the header by its column names, whatever titles are above it. */
  private namedHeader(): Row | undefined {
    const certainty = (row: Row) => {
      const confidence =
        filled(row.cells).length < Math.min(2, this.width)
          ? HEADER_CONFIDENCE.none
          : headerConfidence(row, this.options);
      if (confidence === HEADER_CONFIDENCE.none || confidence === HEADER_CONFIDENCE.certain)
        return confidence;
      const evidence = this.evidence(row);
      if (evidence.isWordOverSequences) return HEADER_CONFIDENCE.likely;
      if (evidence.isLikeData) return HEADER_CONFIDENCE.none;
      return evidence.isAtypical ? HEADER_CONFIDENCE.likely : confidence;
    };
    // A tie, as between a title "Topic, gene" and a header, goes to the row that is as wide as the data.
    const candidates = this.rows.slice(0, MAX_TITLES + 1);
    const header = maxBy(candidates, (row) => certainty(row) + Number(row.cells.length === this.width) / 2);
    if (header === undefined || certainty(header) < HEADER_CONFIDENCE.likely) return undefined;

    const isAsWide = (row: Row) => filled(row.cells).length > 1 && row.cells.length === header.cells.length;
    const above = candidates.slice(0, candidates.indexOf(header)).filter(isAsWide);
    const data = above.find((row) => this.evidence(row, header).isLikeData);
    const isCertain = certainty(header) === HEADER_CONFIDENCE.certain;
    if (data && !isCertain) return undefined;
    // In a table of ordinary words, a row such as "name, type" may be data, so the rows above it are not skipped
    // without more evidence.
    const evidence = this.evidence(header);
    const standsOut = isCertain || evidence.isWordOverSequences || evidence.isAtypical;
    const ambiguous = data ?? (above.length > (standsOut ? FEW_TITLES : 0) ? above[0] : undefined);
    if (ambiguous) throw ambiguousTitle(ambiguous, header);
    return header;
  }

  /** Whether a row is a title, in a table with no header that is recognised by its names. */
  private isTitle(row: Row): boolean {
    const [evidence, count] = [this.evidence(row), filled(row.cells).length];
    const next = this.below(row).find(({ cells }) => filled(cells).length > 1);
    if (this.width === 1 || evidence.isLikeData) return false;
    if (row.cells.length === 1) return true;
    if (next === undefined) return false;
    const isOverSequences = evidence.main?.alphabet !== undefined;
    const isAboveHeader = next.cells.length === this.width && this.evidence(next).isWordOverSequences;
    if (count > 1) {
      if (row.cells.length === this.width) return isAboveHeader && !evidence.isWordOverSequences;
      return isAboveHeader || (isOverSequences && row.cells.length < this.width);
    }

    // A spreadsheet pads a title to the table's width, so it looks like a row with one cell filled.
    const [title = ''] = row.cells;
    if (title === '') return evidence.mainCell === '';
    if (this.options.header !== undefined) return this.options.header !== false;
    const isApart = this.width > 2 || (this.below(row)[0]?.line ?? 0) > row.line + 1;
    const isPhrase = countWords(title) > 1;
    if (
      isAboveHeader ||
      evidence.isOutsideAlphabet ||
      (isPhrase && (isOverSequences || isApart)) ||
      this.isHeader(next)
    )
      return true;
    throw ambiguousTitle(row);
  }

  private isHeader(row: Row): boolean {
    const evidence = this.evidence(row);
    const isNamed = headerConfidence(row, this.options) > HEADER_CONFIDENCE.none;
    if (evidence.recurs) {
      if (isNamed && evidence.isAtypical) throw ambiguousHeader(row.line, row.cells);
      return false;
    }
    if (evidence.isNumbering) return true;
    // A header in capitals can be a valid protein by chance, but hardly valid DNA or digits.
    if (evidence.hasSequence && evidence.main?.alphabet !== 'residues') return false;

    // If the next row does not look like data either, this one may be a full-width title, or the next one a row of
    // units.
    const [next] = this.below(row);
    const second = next && this.evidence(next);
    const isSecondAtypical =
      second && !second.isLikeData && (second.isAtypical || second.isWordOverSequences);
    if (next && isSecondAtypical && !isNamed) throw ambiguousHeader(next.line, next.cells);
    if (evidence.isWordOverSequences) return true;
    if (isNamed) {
      // If the row has a sentence above a column of prose, then a cell such as "text" is its label and not a column
      // name.
      const isSentence = evidence.isOverProse && countWords(evidence.mainCell) >= 3;
      if (evidence.isAtypical && !evidence.hasSequence && !isSentence) return true;
    } else if (!evidence.isAtypical && !evidence.isOutsideAlphabet) {
      return false;
    }
    throw ambiguousHeader(row.line, row.cells);
  }
}

/** Finds the header or the first row of data among `head`, the table's first rows. Undefined if there are no rows. */
export function findStart(head: Row[], options: SequenceFileOptions): Start | undefined {
  const { header } = options;
  if (typeof header !== 'number') return new HeaderSniffer(head, options).start();
  const row = head.find(({ line }) => line === header);
  if (row === undefined)
    throw new ReadError(header, 'the option header names this line, but no row starts on it');
  return { row, isHeader: true };
}
