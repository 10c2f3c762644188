// The signs that a row near the top of a table is a header, or is data, given the rows below it.
import { filled, type Row } from '../../text/delimited.js';
import { isFamiliarName, isUsualName, namesFor, placeOf } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import {
  countWords,
  isCode,
  isName,
  isNumber,
  isRepetitive,
  mainColumn,
  profilesOf,
  type Profile,
} from './cells.js';

/** How much a row's words say that it is a header. */
export const NAMING = { none: 0, one: 1, several: 2, certain: 3 };

export function namingOf({ cells }: Row, options: SequenceFileOptions): number {
  const roles = (['sequence', 'label'] as const).map((role) => {
    const isChosen = typeof options[role] === 'string' && placeOf(namesFor(role, options), cells) !== -1;
    return { isChosen, isNamed: isChosen || cells.some((cell) => isUsualName(cell, role)) };
  });
  if (roles.some(({ isChosen }) => isChosen) || roles.every(({ isNamed }) => isNamed)) return NAMING.certain;
  const hasUsualName = roles.some(({ isNamed }) => isNamed);
  const familiar = new Set(cells.filter(isFamiliarName)).size;
  if (familiar >= 2 && (hasUsualName || familiar > filled(cells).length / 2)) return NAMING.several;
  return hasUsualName ? NAMING.one : NAMING.none;
}

const AMINO_ACIDS = /^[ACDEFGHIKLMNPQRSTVWYX]+$|^[acdefghiklmnpqrstvwyx]+$/;

export class Evidence {
  readonly main: Profile | undefined;
  private readonly columns: Profile[];
  private readonly cells: string[];

  constructor({ cells }: Row, below: readonly Row[]) {
    this.cells = cells;
    // Joined exports repeat their header, which must not count as a sign of data.
    this.columns = profilesOf(below.filter((row) => row.cells.some((cell, place) => cell !== cells[place])));
    this.main = mainColumn(this.columns);
  }

  /** The row's cell above the sequences. */
  get mainCell(): string {
    return this.cellAbove(this.main);
  }

  /** One of its cells is among the few values of its column, as a label is. */
  get recurs(): boolean {
    return this.columns.some((column) => {
      const cell = this.cellAbove(column);
      return column.values.includes(cell) && isRepetitive([cell, ...column.values]);
    });
  }

  /** One of its cells is in the same code as the sequences, and not much shorter. */
  get hasSequence(): boolean {
    const { code, values = [] } = this.main ?? {};
    if (code === undefined) return false;
    const least = code === 'nucleotides' ? 0 : 0.75 * Math.min(...values.map(({ length }) => length));
    return this.cells.some((cell) => cell.length >= least && isCode(cell, code) && !isFamiliarName(cell));
  }

  get isLikeData(): boolean {
    return this.recurs || this.hasSequence;
  }

  /** The sequences are all sentences. */
  get isOverProse(): boolean {
    return (
      this.main !== undefined &&
      this.main.values.length > 0 &&
      this.main.values.every((value) => countWords(value) >= 3)
    );
  }

  /** Above sequences in a small alphabet is a word that cannot be one of them. */
  get isWordOverCode(): boolean {
    const [cell, code] = [this.mainCell, this.main?.code];
    if (!isName(cell) || /\d/.test(cell) || this.hasSequence) return false;
    if (isFamiliarName(cell) && code !== undefined) return true;
    // A protein among DNA is more likely than it looks, and so is one in lower case.
    if (AMINO_ACIDS.test(cell)) return this.isInOtherAlphabet && this.hasOddCase;
    if (code === 'residues') return /\p{Ll}/u.test(cell);
    return this.isInOtherAlphabet;
  }

  /** pandas numbers the columns of a table that has no names for them. */
  get isNumbering(): boolean {
    const numbers = filled(this.cells);
    const isOverText = this.main?.values.every((value) => value.length > 2) ?? false;
    return numbers.length > 1 && isOverText && numbers.every((cell, place) => cell === String(place));
  }

  /** It could be a row of names, and differs from the rows below in some lesser way. */
  get isOdd(): boolean {
    if (!filled(this.cells).every(isName)) return false;
    const hasDigit = (value: string) => /\d/.test(value);
    const isOverDigits = this.columns.some((column) => {
      const [cell, { values }] = [this.cellAbove(column), column];
      const isDigits = values.length > 1 ? values.every(hasDigit) : values.some(isNumber);
      return cell !== '' && !hasDigit(cell) && isDigits;
    });
    const isShortOverProse = this.isOverProse && countWords(this.mainCell) < 3;
    return (
      isOverDigits ||
      isShortOverProse ||
      this.hasOddCase ||
      (this.isInOtherAlphabet && this.main?.code !== 'residues')
    );
  }

  /** A word with a capital is above a column of words without. */
  private get hasOddCase(): boolean {
    return this.columns.some((column) => {
      const { values } = column;
      const isLower =
        values.length > 1 && values.every((value) => /^\p{Ll}/u.test(value) && countWords(value) < 3);
      return isLower && /^\p{Lu}\p{L}{2}/u.test(this.cellAbove(column));
    });
  }

  /** The sequences keep to a few symbols, and most of the cell above them is made of others. */
  private get isInOtherAlphabet(): boolean {
    const { code, values = [] } = this.main ?? {};
    const symbols = values.map((value) => value.slice(0, 100)).join('');
    const alphabet = new Set(symbols);
    const own = [...this.mainCell.slice(0, 100)];
    const isSmall = code !== undefined || (alphabet.size <= 25 && symbols.length >= 3 * alphabet.size);
    return (
      isSmall &&
      new Set(own).size > 2 &&
      own.filter((symbol) => !alphabet.has(symbol)).length > own.length / 2
    );
  }

  private cellAbove(column: Profile | undefined): string {
    return (column && this.cells[column.place]) ?? '';
  }
}
