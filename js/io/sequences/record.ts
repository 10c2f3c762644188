import { describe } from '../../runtime/arguments.js';
import { listed, ReadError } from '../text/errors.js';
import { FILE_LIMITS, LimitCounter } from '../text/limits.js';
import { namesFor, placeOf } from './names.js';
import type { SequenceFileOptions } from './options.js';

export interface SequenceRecord {
  sequence: string;
  /** Null if the file gives none. */
  label: string | null;
  /** Every column of the record by name, or by place if there is no header. For FASTA and FASTQ: `id`, `description` and each `key=value`. */
  fields: Record<string, string>;
}

/** Holds a file's records, up to the limits. */
export function collect(records: Iterable<SequenceRecord>): SequenceRecord[] {
  const [count, fields] = [new LimitCounter(FILE_LIMITS.records), new LimitCounter(FILE_LIMITS.fields)];
  const all = [];
  for (const record of records) {
    count.add();
    fields.add(Object.keys(record.fields).length);
    all.push(record);
  }
  if (all.length === 0) throw new ReadError(1, 'the file has no sequences');
  return all;
}

/** A record of a format whose fields have names, and may differ from one record to the next. */
export interface Entry {
  sequence: string;
  fields: Record<string, string>;
}

/** Gives each entry its label: the chosen field, or else a usual one, or else the `fallback`. */
export function* labelled(
  entries: Iterable<Entry>,
  options: SequenceFileOptions,
  fallback?: string,
): Generator<SequenceRecord, void> {
  const { label: chosen } = options;
  const wanted = chosen === null ? [] : namesFor('label', options);
  if (chosen === undefined && fallback !== undefined) wanted.push(fallback);
  let [firstKeys, isFound]: [string[] | undefined, boolean] = [
    undefined,
    chosen === undefined || chosen === null,
  ];
  for (const { sequence, fields } of entries) {
    const keys = Object.keys(fields);
    const key = keys[placeOf(wanted, keys)];
    firstKeys ??= keys;
    isFound ||= key !== undefined;
    yield { sequence, label: key === undefined ? null : (fields[key] ?? null), fields };
  }
  if (!isFound && firstKeys !== undefined) {
    const choices = firstKeys.length === 0 ? 'They have no fields' : `The first has: ${listed(firstKeys)}`;
    throw new ReadError(1, `no record has a field ${describe(chosen)} for the label. ${choices}`);
  }
}

/** Refuses the option `sequence` for formats such as FASTA, which have no choice of column. */
export function refuseSequenceOption({ sequence }: SequenceFileOptions, format: string): void {
  if (sequence === undefined || placeOf(['sequence', 'seq'], [String(sequence)]) === 0) return;
  throw new ReadError(1, `there is no column ${describe(sequence)} for the sequence: the file is ${format}`);
}
