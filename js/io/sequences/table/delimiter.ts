// Whether lines are a table, and what sets its fields apart.
import { describe } from '../../../runtime/arguments.js';
import { BLANKS, filled, firstRows, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
import { FILE_LIMITS } from '../../text/limits.js';
import { fromLine, linesOf, take } from '../../text/lines.js';
import { isFamiliarName } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import {
  countWords,
  greatest,
  isBiological,
  isCode,
  isComment,
  isCommentRow,
  isRepetitive,
  meanLength,
  profilesOf,
  share,
  usualWidth,
  type Profile,
} from './cells.js';
import { NAMING, namingOf } from './evidence.js';
import { FEW_TITLES, MOST_TITLES } from './header.js';

/** Spreadsheets write these, so a regular count of them is enough. Where two fit, the earlier wins. */
const USUAL = ['\t', ';', ','];
/** These are common within sequences too, so the cells must bear them out. */
const RARE = ['|', ':', BLANKS];
const LINES_SEEN = 1000;
const ROWS_SEEN = 80;
const CHARACTERS_SEEN = 1 << 20;

/** The first rows of a text, as one delimiter divides them. */
class Split {
  /** Prose puts a space after each comma, and spreadsheets do not. */
  readonly isTight: boolean;
  /** Without comments, and from the first row that is as wide as most. */
  private readonly rows: Row[];
  private readonly width: number;
  /** Where a header may be. */
  private readonly top: Row[];

  constructor(
    text: string,
    readonly delimiter: string,
  ) {
    // A line of prose may have more words than a row may have fields.
    const seen = RARE.includes(delimiter) ? text.slice(0, FILE_LIMITS.columns.most - 1) : text;
    const all = firstRows(seen, delimiter, LINES_SEEN);
    const rows = all.filter((row) => !isCommentRow(row)).slice(0, ROWS_SEEN);
    const isDivided = ({ cells }: Row) => cells.length > 1;
    this.width = usualWidth(rows.filter(isDivided));
    const first = rows.findIndex(({ cells }) => cells.length === this.width);
    const body = rows.slice(first);
    // Many lines above a few divided ones are more likely plain lines, of which the last have commas.
    const isUnderTitles = first <= FEW_TITLES || (first <= MOST_TITLES && body.every(isDivided));
    this.rows = first !== -1 && isUnderTitles && (body.length > 1 || first < 2) ? body : rows;
    const lastComment = all
      .slice(
        0,
        all.findIndex((row) => !isCommentRow(row)),
      )
      .slice(-1);
    this.top = [...lastComment, ...rows.slice(0, MOST_TITLES + 1)];
    this.isTight = delimiter === '\t' || (USUAL.includes(delimiter) && isTight(text, delimiter));
  }

  /** How much the best of its first rows looks like a header. */
  naming(options: SequenceFileOptions): number {
    const namings = this.top.map((row, index) => {
      const [names, below] = [filled(row.cells), this.top.slice(index + 1)];
      const isAsWide = share(below, ({ cells }) => cells.length === row.cells.length) > 0.5;
      const isDivided =
        below.length === 0 ? index === 0 : share(below, ({ cells }) => cells.length > 1) >= 0.5;
      const isFamiliar = names.every(isFamiliarName);
      const fits = this.isWithinWords
        ? isFamiliar && isAsWide
        : isAsWide || (isDivided && (this.isTight || isFamiliar));
      return names.length > 1 && fits ? namingOf(row, options) : NAMING.none;
    });
    return Math.max(NAMING.none, ...namings);
  }

  get isRegular(): boolean {
    return share(this.rows, ({ cells }) => cells.length === this.width) > 0.7;
  }

  get isMostlyDivided(): boolean {
    return share(this.rows, ({ cells }) => cells.length > 1) > 0.5;
  }

  /** One column is in a code, and another is not. */
  get hasSequences(): boolean {
    const columns = profilesOf(this.rows).filter(({ values }) => values.length > 0);
    if (!this.isWithinWords) {
      // Years are digits too.
      const isCoded = (column: Profile) =>
        isBiological(column) || (column.code !== undefined && meanLength(column.values) >= 6);
      return (
        this.isMostlyDivided &&
        columns.some(isCoded) &&
        columns.some((column) => !isCoded(column) || isRepetitive(column.values))
      );
    }
    // Sequences are often written in blocks of ten, and names in capitals.
    const isLabels = ({ values, code }: Profile) =>
      isRepetitive(values) ||
      (code === undefined && share(values, (value) => /^[A-Z*-]+$/.test(value)) < 0.5);
    return (
      this.isRegular &&
      columns.some(isBiological) &&
      columns.some((column) => !isBiological(column) && isLabels(column))
    );
  }

  /** A column repeats a few short values, as labels do. */
  get hasLabels(): boolean {
    const columns = profilesOf(this.rows);
    if (this.isWithinWords && !(this.isRegular && columns.some(({ code }) => code !== undefined)))
      return false;
    const isLabels = ({ values }: Profile) =>
      values.length === this.rows.length &&
      new Set(values).size > 1 &&
      isRepetitive(values) &&
      values.every((value) => countWords(value) <= 2);
    return this.isRegular && columns.some(isLabels);
  }

  /** Ordinary text is full of this delimiter. */
  private get isWithinWords(): boolean {
    return this.delimiter === BLANKS || this.delimiter === ':';
  }
}

function isTight(text: string, delimiter: string): boolean {
  const lines = take(linesOf(text), LINES_SEEN).map((line) => line.text);
  const divided = lines.filter((line) => line.includes(delimiter) && !isComment(line)).slice(0, ROWS_SEEN);
  const tight = new RegExp(`${delimiter}(\\S|$)`);
  // A sentence may hold "1,000", and a line of a poem may end in a comma.
  const withoutProse = (line: string) =>
    countWords(line) > 3 ? line.replace(/ \d{1,3}(,\d{3}){1,6}\b|,$/g, ' ') : line;
  return share(divided, (line) => tight.test(withoutProse(line))) >= 0.5;
}

/** The lines have a header, or each has words and DNA or protein at one end, but no delimiter fits. */
function hasUnknownDelimiter(text: string): boolean {
  const lines = take(linesOf(text), ROWS_SEEN).map((line) =>
    line.text.slice(0, 10_000).split(/[^\p{L}\d]+/u),
  );
  const isSequence = (word = '') =>
    word.length >= 6 && (isCode(word, 'nucleotides') || isCode(word, 'residues'));
  const isRecord = (words: string[]) =>
    (isSequence(words[0]) || isSequence(words.at(-1))) &&
    words.some((word) => /\p{Ll}/u.test(word) && !isCode(word, 'nucleotides'));
  const [names = []] = lines;
  const isHeader =
    names.length === lines[1]?.length &&
    namingOf({ cells: names, line: 1 }, {}) === NAMING.certain &&
    names.every(isFamiliarName);
  return isHeader || (lines.length > 1 && share(lines, isRecord) > 0.7);
}

/** The delimiter of a table, or undefined for one column. `stated` is the one that a "sep=" line gives. */
export function findDelimiter(
  whole: string,
  options: SequenceFileOptions,
  stated?: string,
): string | undefined {
  const text = (typeof options.header === 'number' ? fromLine(whole, options.header) : whole).slice(
    0,
    CHARACTERS_SEEN,
  );
  if (stated !== undefined && new Split(text, stated).isMostlyDivided) return stated;
  const splits = [...USUAL, ...RARE].map((delimiter) => new Split(text, delimiter));
  const named = greatest(splits, (split) => split.naming(options));
  const naming = named?.naming(options) ?? NAMING.none;
  if (naming >= NAMING.likely) return named?.delimiter;
  if (isOneNamedColumn(text, options)) return undefined;

  const found =
    splits.find((split) => split.isTight && split.isRegular) ??
    (naming > NAMING.none ? named : undefined) ??
    splits.find((split) => split.hasSequences) ??
    splits.find((split) => split.isTight && split.isMostlyDivided) ??
    splits.find((split) => split.delimiter === '|' && split.hasLabels);
  if (found) return found.delimiter;

  const doubtful = splits.find((split) => split.hasLabels || (split.delimiter === '|' && split.isRegular));
  const isAskedFor =
    options.format === 'csv' || options.label != null || Boolean(options.sequence) || Boolean(options.header);
  const asked = isAskedFor
    ? splits.find((split) => split.isRegular && split.delimiter !== BLANKS)
    : undefined;
  if (asked) return asked.delimiter;
  if (doubtful === undefined && !hasUnknownDelimiter(text)) return undefined;
  const option = doubtful ? `delimiter: ${describe(doubtful.delimiter)}` : 'its delimiter';
  const line = linesOf(text).next().value?.line ?? 1;
  throw new ReadError(line, `the file may be a table or plain lines. Pass ${option}, or format: 'lines'`);
}

/** The first line is a name and no more, and no header is below it. Commas further down are then text. */
function isOneNamedColumn(text: string, options: SequenceFileOptions): boolean {
  const [first] = firstRows(text, '\t', 1);
  return (
    first?.cells.length === 1 && namingOf(first, options) > NAMING.none && !new Split(text, '\t').isRegular
  );
}
