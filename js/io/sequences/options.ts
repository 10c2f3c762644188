import {
  describe,
  optional,
  readChoice,
  readCount,
  readOptions,
  readString,
  wrongType,
} from '../../runtime/arguments.js';

export const FORMATS = ['fasta', 'fastq', 'genbank', 'csv', 'tsv', 'json', 'lines'] as const;
export type Format = (typeof FORMATS)[number];

/** A column's name, or its place from 0. */
export type Column = string | number;

export interface SequenceFileOptions {
  /** By default it is recognised from the contents. `json` covers JSON Lines. */
  format?: Format;
  /** The column or field of the sequences. By default `sequence`, `seq`, `text`, `string` or `input`, or else it is told from the data. */
  sequence?: Column;
  /** That of the labels, or null for none. By default `label`, `class`, `category`, `family` or `topic`, or else the column that repeats, or a record's id. */
  label?: Column | null;
  /** Whether a table has a header, or the header's line, counted from 1. Lines above that are skipped. */
  header?: boolean | number;
  /** The character between a table's fields. A space stands for any run of blanks. */
  delimiter?: string;
}

const readColumn = (value: unknown, name: string): Column =>
  typeof value === 'string' ? value : readCount(value, name, 0);

function readLine(value: unknown, name: string): number {
  if (Number.isSafeInteger(value)) return readCount(value, name);
  throw wrongType(name, 'true, false or the number of a line', value);
}

function readDelimiter(value: unknown, name: string): string {
  const delimiter = readString(value, name);
  if (delimiter.length === 1 && !'"\r\n\0'.includes(delimiter)) return delimiter;
  throw new RangeError(`${name} must be one character, and no quote or line end, not ${describe(value)}`);
}

export function readSequenceOptions(value: unknown): SequenceFileOptions {
  const given = readOptions(value, ['format', 'sequence', 'label', 'header', 'delimiter']);
  const options = {
    format: optional((format, name) => readChoice(format, name, FORMATS), given.format, 'format'),
    sequence: optional(readColumn, given.sequence, 'sequence'),
    label: given.label === null ? null : optional(readColumn, given.label, 'label'),
    header: typeof given.header === 'boolean' ? given.header : optional(readLine, given.header, 'header'),
    delimiter: optional(readDelimiter, given.delimiter, 'delimiter'),
  };
  const { format = 'csv' } = options;
  if (format !== 'csv' && format !== 'tsv' && (options.header || options.delimiter))
    throw new TypeError(`header and delimiter are for tables, not for the format ${describe(format)}`);
  return options;
}
