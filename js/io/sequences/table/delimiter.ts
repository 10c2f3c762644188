// Detects whether lines are a table, and which delimiter separates its fields.
import { describe } from '../../../runtime/arguments.js';
import { BLANKS, filled, firstRows, type Row } from '../../text/delimited.js';
import { ReadError } from '../../text/errors.js';
import { FILE_LIMITS } from '../../text/limits.js';
import { fromLine, linesOf, take } from '../../text/lines.js';
import { isFamiliarName } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import {
  countWords,
  maxBy,
  isBiological,
  isInAlphabet,
  isComment,
  isCommentRow,
  isRepetitive,
  meanLength,
  profilesOf,
  share,
  modalWidth,
  type Profile,
} from './cells.js';
import { HEADER_CONFIDENCE, headerConfidence } from './evidence.js';
import { FEW_TITLES, MAX_TITLES } from './header.js';

/**
 * The delimiters that spreadsheets write. A regular number of them on each line is enough evidence, unless
 * the lines read as well whole. A tie goes to the earlier.
 */
const COMMON_DELIMITERS = ['\t', ';', ','];
/** Delimiters that are also common within sequences, so the cells' contents must confirm them. */
const RARE_DELIMITERS = ['|', ':', BLANKS];
const SNIFFED_LINES = 1000;
const SNIFFED_ROWS = 80;
const SNIFFED_CHARACTERS = 1 << 20;

/** The first rows of a text, as one delimiter divides them. */
class Split {
  /**
   * Whether the delimiter mostly has no space after it. That suggests a table, since prose puts a space after each
   * comma.
   */
  readonly isUnspaced: boolean;
  /** The rows from the first one of the commonest width, without comments. */
  private readonly rows: Row[];
  private readonly width: number;
  /** The first rows, among which a header may be. */
  private readonly top: Row[];

  constructor(
    text: string,
    readonly delimiter: string,
  ) {
    // A line of prose may have more words than a row may have fields.
    const seen = RARE_DELIMITERS.includes(delimiter) ? text.slice(0, FILE_LIMITS.columns.most - 1) : text;
    const all = firstRows(seen, delimiter, SNIFFED_LINES);
    const rows = all.filter((row) => !isCommentRow(row)).slice(0, SNIFFED_ROWS);
    const isDivided = ({ cells }: Row) => cells.length > 1;
    this.width = modalWidth(rows.filter(isDivided));
    const first = rows.findIndex(({ cells }) => cells.length === this.width);
    const body = rows.slice(first);
    // Many undivided lines above a few divided ones are more likely to be plain lines than titles above a table.
    const isUnderTitles = first <= FEW_TITLES || (first <= MAX_TITLES && body.every(isDivided));
    this.rows = first !== -1 && isUnderTitles && (body.length > 1 || first < 2) ? body : rows;
    const lastComment = all
      .slice(
        0,
        all.findIndex((row) => !isCommentRow(row)),
      )
      .slice(-1);
    this.top = [...lastComment, ...rows.slice(0, MAX_TITLES + 1)];
    this.isUnspaced =
      delimiter === '\t' || (COMMON_DELIMITERS.includes(delimiter) && isUnspaced(text, delimiter));
  }

  /** How much the best of its first rows looks like a header. */
  confidence(options: SequenceFileOptions): number {
    const confidences = this.top.map((row, index) => {
      const [names, below] = [filled(row.cells), this.top.slice(index + 1)];
      const isAsWide = share(below, ({ cells }) => cells.length === row.cells.length) > 0.5;
      const isDivided =
        below.length === 0 ? index === 0 : share(below, ({ cells }) => cells.length > 1) >= 0.5;
      const isFamiliar = names.every(isFamiliarName);
      const fits = this.isCommonInProse
        ? isFamiliar && isAsWide
        : isAsWide || (isDivided && (this.isUnspaced || isFamiliar));
      return names.length > 1 && fits ? headerConfidence(row, options) : HEADER_CONFIDENCE.none;
    });
    return Math.max(HEADER_CONFIDENCE.none, ...confidences);
  }

  get isRegular(): boolean {
    return share(this.rows, ({ cells }) => cells.length === this.width) > 0.7;
  }

  get isMostlyDivided(): boolean {
    return share(this.rows, ({ cells }) => cells.length > 1) > 0.5;
  }

  /** Whether the lines are as good undivided: numbers such as "1,000", or code, with calls or a mark at each line's end. */
  get mayBeWhole(): boolean {
    const columns = profilesOf(this.rows).filter(({ values }) => values.length > 0);
    const isSplitCall = (cell: string) => cell.split(/[([{]/).length !== cell.split(/[)\]}]/).length;
    const isAmount = ({ cells }: Row) => /^[^\p{L}\d]*\d[\d.]*(,-?\d[\d.]*)+[^,]{0,5}$/u.test(cells.join());
    return (
      this.delimiter !== '\t' &&
      !this.hasSequences &&
      ((columns.length === 1 && columns[0]?.alphabet === undefined) ||
        share(this.rows, (row) => isAmount(row) || row.cells.some(isSplitCall)) > 0.5)
    );
  }

  /** Whether one column looks like sequences in a known alphabet, and another does not. */
  get hasSequences(): boolean {
    const columns = profilesOf(this.rows).filter(({ values }) => values.length > 0);
    if (!this.isCommonInProse) {
      // Digits need a mean length of 6 to count as sequences, so that years do not.
      const hasAlphabet = (column: Profile) =>
        isBiological(column) || (column.alphabet !== undefined && meanLength(column.values) >= 6);
      return (
        this.isMostlyDivided &&
        columns.some(hasAlphabet) &&
        columns.some((column) => !hasAlphabet(column) || isRepetitive(column.values))
      );
    }
    // With blanks or colons, the other column must look like labels, since sequences are often written in blocks of
    // ten, and names in capitals.
    const isLabels = ({ values, alphabet }: Profile) =>
      isRepetitive(values) ||
      (alphabet === undefined && share(values, (value) => /^[A-Z*-]+$/.test(value)) < 0.5);
    return (
      this.isRegular &&
      columns.some(isBiological) &&
      columns.some((column) => !isBiological(column) && isLabels(column))
    );
  }

  /** A column repeats a few short values, as labels do. */
  get hasLabels(): boolean {
    const columns = profilesOf(this.rows);
    if (this.isCommonInProse && !(this.isRegular && columns.some(({ alphabet }) => alphabet !== undefined)))
      return false;
    const isLabels = ({ values }: Profile) =>
      values.length === this.rows.length &&
      new Set(values).size > 1 &&
      isRepetitive(values) &&
      values.every((value) => countWords(value) <= 2);
    return this.isRegular && columns.some(isLabels);
  }

  /** Whether the delimiter is common in ordinary text, and so needs stronger evidence. */
  private get isCommonInProse(): boolean {
    return this.delimiter === BLANKS || this.delimiter === ':';
  }
}

function isUnspaced(text: string, delimiter: string): boolean {
  const lines = take(linesOf(text), SNIFFED_LINES).map((line) => line.text);
  const divided = lines.filter((line) => line.includes(delimiter) && !isComment(line)).slice(0, SNIFFED_ROWS);
  const unspaced = new RegExp(`${delimiter}(\\S|$)`);
  // Ignore the commas that prose has without a space after them: in "1,000", and at the end of a line.
  const withoutProse = (line: string) =>
    countWords(line) > 3 ? line.replace(/ \d{1,3}(,\d{3}){1,6}\b|,$/g, ' ') : line;
  return share(divided, (line) => unspaced.test(withoutProse(line))) >= 0.5;
}

/**
 * Whether the text looks like a table with an unsupported delimiter: it has a header, or most lines have words with DNA
 * or protein at one end.
 */
function hasUnknownDelimiter(text: string): boolean {
  const lines = take(linesOf(text), SNIFFED_ROWS).map((line) =>
    line.text.slice(0, 10_000).split(/[^\p{L}\d]+/u),
  );
  const isSequence = (word = '') =>
    word.length >= 6 && (isInAlphabet(word, 'nucleotides') || isInAlphabet(word, 'residues'));
  const isRecord = (words: string[]) =>
    (isSequence(words[0]) || isSequence(words.at(-1))) &&
    words.some((word) => /\p{Ll}/u.test(word) && !isInAlphabet(word, 'nucleotides'));
  const [names = []] = lines;
  const isHeader =
    names.length === lines[1]?.length &&
    headerConfidence({ cells: names, line: 1 }, {}) === HEADER_CONFIDENCE.certain &&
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
    SNIFFED_CHARACTERS,
  );
  if (stated !== undefined && new Split(text, stated).isMostlyDivided) return stated;
  const splits = [...COMMON_DELIMITERS, ...RARE_DELIMITERS].map((delimiter) => new Split(text, delimiter));
  const named = maxBy(splits, (split) => split.confidence(options));
  const confidence = named?.confidence(options) ?? HEADER_CONFIDENCE.none;
  if (confidence >= HEADER_CONFIDENCE.likely) return named?.delimiter;
  if (isOneNamedColumn(text, options)) return undefined;

  const unspaced = splits.filter((split) => split.isUnspaced && split.isMostlyDivided);
  const likely = unspaced.filter((split) => !split.mayBeWhole);
  const found =
    likely.find((split) => split.isRegular) ??
    (confidence > HEADER_CONFIDENCE.none ? named : undefined) ??
    splits.find((split) => split.hasSequences) ??
    likely[0] ??
    splits.find((split) => split.delimiter === '|' && split.hasLabels);
  if (found) return found.delimiter;

  const ambiguous =
    unspaced[0] ?? splits.find((split) => split.hasLabels || (split.delimiter === '|' && split.isRegular));
  const isAskedFor =
    options.format === 'csv' || options.label != null || Boolean(options.sequence) || Boolean(options.header);
  const asked = isAskedFor
    ? (unspaced[0] ?? splits.find((split) => split.isRegular && split.delimiter !== BLANKS))
    : undefined;
  if (asked) return asked.delimiter;
  if (ambiguous === undefined && !hasUnknownDelimiter(text)) return undefined;
  const option = ambiguous ? `delimiter: ${describe(ambiguous.delimiter)}` : 'its delimiter';
  const line = linesOf(text).next().value?.line ?? 1;
  throw new ReadError(line, `the file may be a table or plain lines. Pass ${option}, or format: 'lines'`);
}

/** Whether the first line is a single column name, in which case commas further down are part of the text. */
function isOneNamedColumn(text: string, options: SequenceFileOptions): boolean {
  const [first] = firstRows(text, '\t', 1);
  return (
    first?.cells.length === 1 &&
    headerConfidence(first, options) > HEADER_CONFIDENCE.none &&
    !new Split(text, '\t').isRegular
  );
}
