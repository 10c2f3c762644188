// Whether lines are a table, and what sets its fields apart.
import { describe } from '../../../runtime/arguments.js';
import { BLANKS, filled, firstRows, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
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
  profilesOf,
  share,
  usualWidth,
} from './cells.js';
import { NAMING, namingOf } from './evidence.js';
import { MOST_TITLES } from './header.js';

/** Spreadsheets write these, so a regular count of them is enough. Where two fit, the earlier wins. */
const USUAL = ['\t', ';', ','];
/** These are common within sequences too, so the cells must bear them out. */
const RARE = ['|', ':', BLANKS];
const ROWS_SEEN = 80;
const CHARACTERS_SEEN = 1 << 20;

class Split {
  private readonly all: Row[];
  /** Without comments, and without the titles that the delimiter does not divide. */
  private readonly rows: Row[];
  private readonly width: number;

  constructor(
    private readonly text: string,
    readonly delimiter: string,
  ) {
    this.all = firstRows(text, delimiter, 1000);
    const rows = this.all.filter((row) => !isCommentRow(row)).slice(0, ROWS_SEEN);
    const first = rows.findIndex(({ cells }) => cells.length > 1);
    // Many titles above a few divided rows are more likely plain lines, of which the last have commas.
    this.rows =
      first === -1 || first > Math.max(5, Math.min(MOST_TITLES, rows.length - first))
        ? rows
        : rows.slice(first);
    this.width = usualWidth(this.rows);
  }

  /** How much the best of its first rows looks like a header. */
  naming(options: SequenceFileOptions): number {
    const isCandidate = ({ cells }: Row) =>
      filled(cells).length > 1 &&
      (this.isTight ||
        filled(cells).every(isFamiliarName) ||
        (this.isRegular && cells.length === this.width && this.delimiter !== BLANKS));
    const lastComment = this.all[this.all.findIndex((row) => !isCommentRow(row)) - 1];
    const top = this.all.filter((row) => row === lastComment || !isCommentRow(row)).slice(0, MOST_TITLES + 1);
    const namings = top.map((row, index) => {
      const below = top.slice(index + 1);
      const isOverTable =
        below.length === 0 ? index === 0 : share(below, ({ cells }) => cells.length > 1) >= 0.5;
      const fitsRows =
        this.delimiter !== BLANKS || share(below, ({ cells }) => cells.length === row.cells.length) > 0.5;
      return isOverTable && fitsRows && isCandidate(row) ? namingOf(row, options) : NAMING.none;
    });
    return Math.max(NAMING.none, ...namings);
  }

  get isRegular(): boolean {
    return this.width > 1 && share(this.rows, ({ cells }) => cells.length === this.width) > 0.7;
  }

  get isMostlyDivided(): boolean {
    return share(this.rows, ({ cells }) => cells.length > 1) > 0.5;
  }

  /** Prose puts a space after each comma, and spreadsheets do not. */
  get isTight(): boolean {
    if (!USUAL.includes(this.delimiter)) return false;
    this.tightness ??= this.delimiter === '\t' || this.measureTightness();
    return this.tightness;
  }

  private tightness: boolean | undefined;

  private measureTightness(): boolean {
    const lines = take(linesOf(this.text), 1000).map((line) => line.text);
    const divided = lines
      .filter((line) => line.includes(this.delimiter) && !isComment(line))
      .slice(0, ROWS_SEEN);
    const tight = new RegExp(`${this.delimiter}(\\S|$)`);
    // A sentence may hold "1,000", and a line of a poem may end in a comma.
    const isTightLine = (line: string) =>
      tight.test(countWords(line) > 3 ? line.slice(0, -1).replace(/ \d{1,3}(,\d{3})+\b|,$/g, ' ') : line);
    return share(divided, isTightLine) >= 0.5;
  }

  /** One column is DNA or protein, and another is not. */
  get hasSequences(): boolean {
    const columns = profilesOf(this.rows).filter(({ values }) => values.length > 0);
    const isWords = this.delimiter === BLANKS || this.delimiter === ':';
    const isSure = (column: (typeof columns)[number]) =>
      isBiological(column) || (!isWords && column.code !== undefined);
    const isOther = (column: (typeof columns)[number]) =>
      column.code === undefined &&
      (!isWords ||
        share(column.values, (value) => /^[A-Z*-]+$/.test(value)) < 0.5 ||
        isRepetitive(column.values));
    return (
      this.isMostlyDivided && (this.isRegular || !isWords) && columns.some(isSure) && columns.some(isOther)
    );
  }

  /** A column repeats a few single words, as labels do. */
  get hasLabels(): boolean {
    const columns = profilesOf(this.rows);
    const isWords = this.delimiter === BLANKS || this.delimiter === ':';
    if (isWords && !(this.isRegular && columns.some(({ code }) => code !== undefined))) return false;
    const isLabels = ({ values }: (typeof columns)[number]) =>
      values.length === this.rows.length &&
      new Set(values).size > 1 &&
      isRepetitive(values) &&
      values.every((value) => countWords(value) === 1);
    return this.width > 1 && columns.some(isLabels);
  }
}

/** Each line has words, and DNA or protein at one end, but no delimiter fits. */
function hasUnknownDelimiter(text: string): boolean {
  const lines = take(linesOf(text), ROWS_SEEN).map((line) =>
    line.text.slice(0, 10_000).split(/[^\p{L}\d]+/u),
  );
  const isSequence = (word = '') =>
    word.length >= 6 && (isCode(word, 'nucleotides') || isCode(word, 'residues'));
  const isRecord = (words: string[]) =>
    (isSequence(words[0]) || isSequence(words.at(-1))) &&
    words.some((word) => /\p{Ll}/u.test(word) && !isCode(word, 'nucleotides'));
  return lines.length > 1 && share(lines, isRecord) > 0.7;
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
  if (naming >= NAMING.several) return named?.delimiter;
  if (isOneNamedColumn(text, options)) return undefined;

  const found =
    splits.find((split) => split.isTight && split.isRegular) ??
    (naming > NAMING.none &&
    named?.isRegular &&
    named.delimiter !== BLANKS &&
    (named.isTight || named.hasSequences)
      ? named
      : undefined) ??
    splits.find((split) => split.hasSequences) ??
    splits.find((split) => split.isTight && split.isMostlyDivided) ??
    splits.find((split) => split.delimiter === '|' && split.hasLabels);
  if (found) return found.delimiter;

  const doubtful = splits.find((split) => split.hasLabels || (split.delimiter === '|' && split.isRegular));
  const isAskedFor = options.format === 'csv' || options.label != null || Boolean(options.header);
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
