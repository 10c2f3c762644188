// Which column holds the sequences, and which the labels: by option, by name, or else by what is in them.
import { describe } from '../../../runtime/arguments.js';
import { listed, ReadError } from '../../text/errors.js';
import { hintedRole, isMetadataName, namesFor, placeOf, type Role } from '../names.js';
import type { SequenceFileOptions } from '../options.js';
import {
  maxBy,
  isBiological,
  isNumber,
  isRepetitive,
  mainColumn,
  meanLength,
  type Profile,
} from './cells.js';

/** Those that pass the test, or all of them if none does. */
function prefer<T>(items: T[], holds: (item: T) => boolean): T[] {
  const some = items.filter(holds);
  return some.length > 0 ? some : items;
}

/** Drops sparse columns, such as one of occasional remarks. */
function mostlyFilled(columns: Profile[]): Profile[] {
  const most = columns.reduce((count, { values }) => Math.max(count, values.length), 0);
  return columns.filter(({ values }) => values.length > most / 2);
}

const distinct = ({ values }: Profile): number => new Set(values).size;

/** Whether a column looks like ids: its values are distinct and end in a digit, as "17" and "sample_17" do. */
const isSerial = (column: Profile): boolean =>
  distinct(column) === column.values.length && column.values.every((value) => /\d$/.test(value));

const isCounter = ({ values }: Profile): boolean =>
  values.length > 1 && values.slice(0, 20).every((value, index) => value === String(index + 1));

export class Columns {
  constructor(
    private readonly names: string[],
    /**
     * Profiles of rows sampled from the whole file, since files are often sorted by label. They are only computed if a
     * guess is needed.
     */
    private readonly profiles: () => Profile[],
    private readonly line: number,
    private readonly options: SequenceFileOptions,
  ) {}

  choose(): { sequence: number; label: number | undefined } {
    let [sequence, label] = [this.named('sequence'), this.named('label')];
    // A column called "Seq" may hold row numbers rather than sequences.
    const isSeq = this.options.sequence === undefined && placeOf(['seq'], this.names) === sequence;
    if (
      isSeq &&
      this.names.length > 2 &&
      this.profiles().some((column) => column.place === sequence && isCounter(column))
    )
      sequence = undefined;
    sequence ??= this.guessSequence(this.others(label)) ?? 0;
    // If the column chosen for the sequences has a name like "label", it is not also used for the labels.
    if (label === sequence && this.options.label === undefined) label = undefined;
    if (this.options.label !== null) label ??= this.guessLabel(this.others(sequence));
    return { sequence, label };
  }

  private named(role: Role): number | undefined {
    const chosen = this.options[role];
    if (chosen === null) return undefined;
    const place = typeof chosen === 'number' ? chosen : placeOf(namesFor(role, this.options), this.names);
    if (place >= 0 && place < this.names.length) return place;
    if (chosen === undefined) return undefined;
    throw new ReadError(
      this.line,
      `there is no column ${describe(chosen)}. There are: ${listed(this.names)}`,
    );
  }

  private others(taken: number | undefined): Profile[] {
    return this.profiles().filter(({ place, values }) => place !== taken && values.length > 0);
  }

  private hint({ place }: Profile) {
    return hintedRole(this.names[place] ?? '');
  }

  private ambiguityError(role: Role, columns: Profile[]): ReadError {
    const names = columns.map(({ place }) =>
      this.names[place] === String(place) ? place : describe(this.names[place]),
    );
    const option = role === 'label' ? 'the option label, or pass label: null' : 'the option sequence';
    return new ReadError(
      this.line,
      `the ${role}s may be in column ${names.join(' or ')}. Name one with ${option}`,
    );
  }

  private guessSequence(all: Profile[]): number | undefined {
    const columns = prefer(mostlyFilled(all), (column) => !isCounter(column));
    const biological = columns.filter(isBiological);
    const hinted = prefer(
      biological.length > 0 ? biological : columns,
      (column) => this.hint(column) === 'sequence',
    );
    const isPlausible = (column: Profile) =>
      (column.alphabet !== undefined && meanLength(column.values) >= 6) ||
      (this.hint(column) === undefined && !isRepetitive(column.values) && !isSerial(column));
    // If the longest column's name suggests another role, as "Description" does, prefer a shorter one that could hold
    // sequences.
    const longest = mainColumn(hinted);
    const candidates = longest && this.hint(longest) !== undefined ? prefer(hinted, isPlausible) : hinted;
    const main = mainColumn(candidates);
    if (main === undefined || main.alphabet !== undefined || !isRepetitive(main.values)) return main?.place;
    // The longest column's values repeat, so it may hold the labels. If another could hold the sequences, the file is
    // ambiguous.
    const rival = candidates.find((column) => distinct(column) > distinct(main) && isPlausible(column));
    if (rival) throw this.ambiguityError('sequence', [main, rival]);
    return main.place;
  }

  private guessLabel(all: Profile[]): number | undefined {
    let columns = all.filter(({ place }) => !isMetadataName(this.names[place] ?? ''));
    columns = prefer(columns, (column) => this.hint(column) === 'label');
    columns = mostlyFilled(columns);
    const classes = columns.filter(
      (column) => distinct(column) > 1 && distinct(column) < column.values.length,
    );
    if (classes.length === 0) return this.guessAmongUnrepeated(columns);

    const candidates = prefer(classes, (column) => this.hint(column) === undefined);
    const best = maxBy(candidates, (column) => -distinct(column));
    // Numeric columns such as lengths and scores repeat too, so they only compete if they have as few distinct values
    // as the best column.
    const margin = (column: Profile) => (column.values.every(isNumber) ? 1 : 3);
    const rivals = candidates.filter(
      (column) =>
        best &&
        column !== best &&
        distinct(column) <= margin(column) * distinct(best) &&
        isRepetitive(column.values),
    );
    if (best && rivals.length > 0) throw this.ambiguityError('label', [best, ...rivals]);
    return best?.place;
  }

  /** Guesses the label column when every column is either constant or has no repeated value. */
  private guessAmongUnrepeated(all: Profile[]): number | undefined {
    const columns = prefer(
      prefer(all, (column) => !isSerial(column)),
      (column) => this.hint(column) !== 'other',
    );
    const [constant, varied] = [
      columns.find((column) => distinct(column) === 1),
      columns.find((column) => distinct(column) > 1),
    ];
    if (constant && varied) throw this.ambiguityError('label', [varied, constant]);
    return (constant ?? varied)?.place;
  }
}
