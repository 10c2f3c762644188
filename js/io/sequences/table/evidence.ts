// The signs that a row near the top of a table is a header, or is data, given the rows below it.
import { filled, type Row } from '../../text/delimited.js';
import { isFamiliarName, isUsualName, namesFor, placeOf } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import {
  countWords,
  isInAlphabet,
  isName,
  isNumber,
  isRepetitive,
  mainColumn,
  profilesOf,
  share,
  type SequenceAlphabet,
  type Profile,
} from './cells.js';

/** How strongly a row's words suggest a header. "text" or "class" alone is weak, since either may be a label. */
export const HEADER_CONFIDENCE = { none: 0, possible: 1, likely: 2, certain: 3 };

export function headerConfidence({ cells }: Row, options: SequenceFileOptions): number {
  const roles = (['sequence', 'label'] as const).map((role) => {
    const isChosen = typeof options[role] === 'string' && placeOf(namesFor(role, options), cells) !== -1;
    return { isChosen, isNamed: isChosen || cells.some((cell) => isUsualName(cell, role)) };
  });
  if (roles.some(({ isChosen }) => isChosen) || roles.every(({ isNamed }) => isNamed))
    return HEADER_CONFIDENCE.certain;
  if (placeOf(['sequence', 'seq', 'label'], cells) !== -1) return HEADER_CONFIDENCE.likely;
  const hasUsualName = roles.some(({ isNamed }) => isNamed);
  const familiar = new Set(cells.filter(isFamiliarName)).size;
  if (familiar >= 2 && (hasUsualName || familiar > filled(cells).length / 2)) return HEADER_CONFIDENCE.likely;
  return hasUsualName ? HEADER_CONFIDENCE.possible : HEADER_CONFIDENCE.none;
}

const PROTEIN = /^[ACDEFGHIKLMNPQRSTVWYX*.-]*$|^[acdefghiklmnpqrstvwyx*.-]*$/;

/**
 * Everything that could still be a sequence in each alphabet: also short ones, lower case, and rare symbols such as
 * ambiguity codes.
 */
const EXTENDED_ALPHABETS: Record<SequenceAlphabet, RegExp> = {
  nucleotides: /^[ACGTURYKMSWBDHVNX*.-]*$/i,
  residues: PROTEIN,
  digits: /^[\da-f]*$/i,
};

const CASES = [/^\p{Lu}\p{Ll}/u, /^\p{Lu}/u, /^\p{Ll}/u];
const LOWER_CASE = 2;

/** Its place in `CASES`, or -1. */
const caseOf = (word: string): number => CASES.findIndex((pattern) => pattern.test(word));

/** Compares one row with the columns below it. `main` is the column that most looks like the sequences. */
export class Evidence {
  readonly main: Profile | undefined;
  private readonly columns: Profile[];
  private readonly cells: string[];

  constructor({ cells }: Row, below: readonly Row[]) {
    this.cells = cells;
    // Concatenated exports repeat their header. Copies of the row are left out, so that they do not make it look like
    // data.
    this.columns = profilesOf(below.filter((row) => row.cells.some((cell, place) => cell !== cells[place])));
    this.main = mainColumn(this.columns);
  }

  /** The row's cell above the sequences. */
  get mainCell(): string {
    return this.cellAbove(this.main).slice(0, 200);
  }

  /** Whether one of the row's cells recurs in a column of repeating values, as a label would. */
  get recurs(): boolean {
    return this.some((cell, values) => values.includes(cell) && isRepetitive([cell, ...values]));
  }

  /** Whether one of the row's cells is in the sequences' alphabet, and is not much shorter than they are. */
  get hasSequence(): boolean {
    const { alphabet, values = [] } = this.main ?? {};
    if (alphabet === undefined) return false;
    const least = alphabet === 'nucleotides' ? 0 : 0.75 * Math.min(...values.map(({ length }) => length));
    return this.cells.some(
      (cell) => cell.length >= least && isInAlphabet(cell, alphabet) && !isFamiliarName(cell),
    );
  }

  get isLikeData(): boolean {
    return this.recurs || this.hasSequence;
  }

  get isOverProse(): boolean {
    return share(this.main?.values ?? [], (value) => countWords(value) >= 3) > 0.7;
  }

  /** Whether the sequences are in a known alphabet, and the cell above them cannot be in it. */
  get isOutsideAlphabet(): boolean {
    const alphabet = this.main?.alphabet;
    return alphabet !== undefined && !this.hasSequence && !EXTENDED_ALPHABETS[alphabet].test(this.mainCell);
  }

  /** Above sequences in a small alphabet is a word that cannot be one of them. */
  get isWordOverSequences(): boolean {
    const [cell, alphabet] = [this.mainCell, this.main?.alphabet];
    if (!isName(cell) || /\d/.test(cell) || this.hasSequence) return false;
    if (alphabet !== undefined && isFamiliarName(cell)) return true;
    // Be cautious with a cell that could be a protein, perhaps with a rare amino acid: it needs a second sign of being
    // a header.
    const mayBeSequence = PROTEIN.test(cell) || (alphabet === 'residues' && /^[A-Z]+$/.test(cell));
    const standsOut = this.isOutsideAlphabet || this.isInOtherAlphabet;
    return standsOut && (!mayBeSequence || this.hasAtypicalCase || this.isOverDigits);
  }

  /** Whether the row is 0, 1, 2 and so on, which is the header that pandas writes for unnamed columns. */
  get isNumbering(): boolean {
    const numbers = filled(this.cells);
    const isOverText = this.main?.values.every((value) => value.length > 2) ?? false;
    return numbers.length > 1 && isOverText && numbers.every((cell, place) => cell === String(place));
  }

  /** Weak evidence of a header: every cell could be a name, and the row differs in some way from the rows below. */
  get isAtypical(): boolean {
    if (!filled(this.cells).every(isName)) return false;
    const isShortOverProse = this.isOverProse && countWords(this.mainCell) < 3;
    const isForeign =
      this.isOutsideAlphabet || (this.isInOtherAlphabet && this.main?.alphabet !== 'residues');
    return isShortOverProse || isForeign || this.isOverDigits || this.hasAtypicalCase || this.isLoneAndShort;
  }

  private get isOverDigits(): boolean {
    const hasDigit = (value: string) => /\d/.test(value);
    return this.some(
      (cell, values, place) =>
        place !== this.main?.place &&
        !hasDigit(cell) &&
        values.every(values.length > 1 ? hasDigit : isNumber),
    );
  }

  /**
   * Whether a column's words all have one letter case, and the cell above has another. The column must be in lower case
   * or repetitive, since mixed case is common in lists with names.
   */
  private get hasAtypicalCase(): boolean {
    return this.some((cell, values) => {
      const [usual, own] = [caseOf(values[0] ?? ''), caseOf(cell)];
      const isUniform =
        values.length > 1 && values.every((value) => caseOf(value) === usual && countWords(value) < 3);
      return (
        isUniform &&
        cell.length > 2 &&
        usual !== -1 &&
        own !== -1 &&
        own !== usual &&
        (usual === LOWER_CASE || isRepetitive(values))
      );
    });
  }

  /**
   * Whether the row's label would be unique in a column of few classes, and its sequence would be much the shortest.
   */
  private get isLoneAndShort(): boolean {
    const isShort = this.main?.values.every((value) => 0.75 * value.length > this.mainCell.length) ?? false;
    return (
      isShort &&
      this.some((cell, values) => !values.includes(cell) && 3 * new Set(values).size <= values.length)
    );
  }

  /** The sequences keep to a few symbols, and most of the cell above them is made of others. */
  private get isInOtherAlphabet(): boolean {
    const { alphabet, values = [] } = this.main ?? {};
    const symbols = values.map((value) => value.slice(0, 100)).join('');
    const seenSymbols = new Set(symbols);
    const own = [...this.mainCell];
    const isSmall =
      alphabet !== undefined || (seenSymbols.size <= 25 && symbols.length >= 2 * seenSymbols.size);
    return (
      isSmall &&
      new Set(own).size > 2 &&
      own.filter((symbol) => !seenSymbols.has(symbol)).length > own.length / 2
    );
  }

  /** Whether `holds` is true for any non-empty cell of the row and the values below it. */
  private some(holds: (cell: string, values: string[], place: number) => boolean): boolean {
    return this.columns.some((column) => {
      const cell = this.cellAbove(column);
      return cell !== '' && column.values.length > 0 && holds(cell, column.values, column.place);
    });
  }

  private cellAbove(column: Profile | undefined): string {
    return (column && this.cells[column.place]) ?? '';
  }
}
