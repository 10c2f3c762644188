// A file as named columns, of which the user chooses one for the sequences and one for the labels.
import { readSequences, type SequenceFileOptions, type SequenceRecord } from 'sumpaths/io';
import { counted, messageOf } from '../shared/dom.js';
import type { Item } from './sets.js';

export interface ColumnChoice {
  sequence: string;
  /** Empty if no column looks like labels. */
  label: string;
}

export interface Table {
  columns: Map<string, string[]>;
  /** The columns that the reader took, which go by their names first. */
  suggested: Partial<ColumnChoice>;
  /** What had to be assumed. */
  remarks: string[];
}

/** The reader's advice is about its options, which this page does not have. */
const withoutAdvice = (message: string): string =>
  message.replace(/[.,] (Name one with|The option|If the file is not|Pass|or pass) .*/, '');

/** Where the reader is in doubt about the columns, any will do: every record comes with all of its fields. */
function readRecords(
  contents: ArrayBuffer,
  fileName: string,
): { records: SequenceRecord[]; remarks: string[] } {
  const firstTextKey = /"([^"\\]+)"\s*:\s*"/.exec(new TextDecoder().decode(contents.slice(0, 10_000)))?.[1];
  const anyColumn = { label: null, sequence: firstTextKey ?? 0 };
  const attempts: SequenceFileOptions[] = [{}, { label: null }, anyColumn];
  const messages = [];
  for (const options of attempts) {
    try {
      const remarks = options.header ? ['The first line is taken as the names of the columns.'] : [];
      return { records: readSequences(contents, options), remarks };
    } catch (error) {
      messages.push(messageOf(error));
      if (options === anyColumn && /may be a header/.test(messages.join()))
        attempts.push({ ...anyColumn, header: true });
    }
  }
  throw new Error(
    `${fileName} cannot be read: ${withoutAdvice(messages[1] ?? '')}. Mend it, or open another.`,
  );
}

export function readColumns(contents: ArrayBuffer, fileName: string): Table {
  const { records, remarks } = readRecords(contents, fileName);
  const names = [...new Set(records.flatMap(({ fields }) => Object.keys(fields)))];
  const nameOf = (role: keyof ColumnChoice) =>
    names.find(
      (name) =>
        records.every((record) => record.fields[name] === (record[role] ?? record.fields[name])) &&
        records.some((record) => record[role]),
    );
  const valuesOf = (name: string) =>
    records.map(({ fields }) => (Object.hasOwn(fields, name) && fields[name]) || '');
  const columns = new Map(names.map((name) => [name, valuesOf(name)]));
  // FASTA and its like keep the sequence apart from the fields.
  const sequence = nameOf('sequence') ?? 'sequence';
  columns.set(
    sequence,
    records.map((record) => record.sequence),
  );
  return { columns, suggested: { sequence, label: nameOf('label') }, remarks };
}

function profileOf(name: string, column: string[]) {
  const values = column.filter(Boolean);
  const distinct = new Set(values);
  return {
    name,
    distinct: distinct.size,
    /** The length of all its different values together. */
    content: [...distinct].join('').length,
    repeats: distinct.size <= values.length / 2,
    isId: values.every((value) => /^\D*\d{1,7}$/.test(value)),
  };
}

/** Labels repeat, and ids are short and end in a number. Neither is taken for the sequences unless it is named so. */
export function guessColumns({ columns, suggested }: Table): ColumnChoice {
  const profiles = [...columns].map(([name, values]) => profileOf(name, values));
  const [richest] = profiles.filter(({ isId }) => !isId).sort((a, b) => b.content - a.content);
  const given = profiles.find(({ name }) => name === suggested.sequence);
  const isMistaken = given && (given.repeats || given.isId) && !/^(sequence|seq|text)$/i.test(given.name);
  const sequence = ((isMistaken && richest) || given)?.name ?? '';
  const classes = profiles.filter(
    ({ name, repeats, distinct }) => name !== sequence && repeats && distinct > 1,
  );
  const named = [given?.name, suggested.label].map((wanted) => classes.find(({ name }) => name === wanted));
  const label = named.find(Boolean) ?? classes.sort((a, b) => a.distinct - b.distinct)[0];
  return { sequence, label: label?.name ?? '' };
}

export function itemsOf(
  { columns, remarks: assumed }: Table,
  chosen: ColumnChoice,
): { items: Item[]; remarks: string[] } {
  const [sequences = [], labels] = [columns.get(chosen.sequence), columns.get(chosen.label)];
  if (columns.size === 1)
    throw new Error('The file has no labels. Give each sequence one, in a second column.');
  if (labels === undefined)
    throw new Error('No column repeats its values, as labels do. Choose one under “Labels in”.');
  if (chosen.sequence === chosen.label)
    throw new Error('Choose different columns for the sequences and the labels.');
  const rows = sequences.map((sequence, row) => ({ sequence, label: labels[row] ?? '' }));
  const items = rows.filter(({ sequence, label }) => sequence && label);
  const skipped = rows.length - items.length;
  const remarks = [
    ...assumed,
    `The sequences are from the column “${chosen.sequence}”, and the labels from “${chosen.label}”.`,
  ];
  if (skipped > 0) remarks.push(`Left out: ${counted(skipped, 'row')} with no sequence or no label.`);
  return { items, remarks };
}
