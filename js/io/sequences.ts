import {
  describe,
  isArray,
  isObject,
  optional,
  readChoice,
  readCount,
  readOptions,
  wrongType,
} from '../runtime/arguments.js';
import { readJson } from './json.js';
import {
  findDelimiter,
  readTableOfSequences,
  USUAL_NAMES,
  type Column,
  type Columns,
} from './sequence-table.js';
import { decode, onLine, ReadError, type FileContents } from './text.js';

export interface SequenceRecord {
  sequence: string;
  /** Null if the file gives none. */
  label: string | null;
  /** Every column of the record by name, or by place if there is no header. For FASTA: `id`, `description` and each `key=value`. */
  fields: Record<string, string>;
}

const FORMATS = ['fasta', 'csv', 'tsv', 'json', 'lines'] as const;

export interface SequenceFileOptions {
  /** By default it is recognised from the contents. `json` covers JSON Lines. */
  format?: (typeof FORMATS)[number];
  /** The column or field of the sequences. By default `sequence`, `seq`, `text`, `string` or `input`, or else the longest. */
  sequence?: Column;
  /** That of the labels. By default `label`, `class`, `category`, `family` or `topic`, or else the most repeated column, or a FASTA id. */
  label?: Column;
}

const usualKey = (record: object, role: keyof Columns, wanted: Columns): string | undefined =>
  (wanted[role] === undefined ? USUAL_NAMES[role] : [String(wanted[role])])
    .map((name) => Object.keys(record).find((key) => key.toLowerCase() === name.toLowerCase()))
    .find((key) => key !== undefined);

function readFasta(text: string, wanted: Columns): SequenceRecord[] {
  const records: (SequenceRecord & { line: number })[] = [];
  for (const [index, line] of text
    .split('\n')
    .map((whole) => whole.trim())
    .entries()) {
    const last = records.at(-1);
    if (line.startsWith('>')) {
      const [id = '', ...words] = line.slice(1).trim().split(/\s+/);
      const tags = words.map((word) => word.split('=')).filter((parts) => parts.length === 2) as [
        string,
        string,
      ][];
      const fields: Record<string, string> = {
        ...Object.fromEntries(tags),
        id,
        description: words.join(' '),
      };
      records.push({
        sequence: '',
        label: fields[usualKey(fields, 'label', wanted) ?? 'id'] ?? null,
        fields,
        line: index + 1,
      });
    } else if (line !== '' && !/^[;#]/.test(line)) {
      if (last === undefined) throw new ReadError(index + 1, 'a FASTA file starts with a line like ">name"');
      last.sequence += line.replace(/\s+/g, '').toUpperCase();
    }
  }
  return records.map(({ line, ...record }) => {
    if (record.sequence === '') throw new ReadError(line, `${describe(record.fields.id)} has no sequence`);
    return record;
  });
}

function readJsonRecord(record: unknown, wanted: Columns): SequenceRecord {
  if (typeof record === 'string') return { sequence: record, label: null, fields: {} };
  if (!isObject(record)) throw wrongType('a record', 'an object or a string', record);
  const plain = Object.entries(record).filter(([, value]) =>
    ['string', 'number', 'boolean'].includes(typeof value),
  );
  const fields = Object.fromEntries(plain.map(([key, value]) => [key, String(value)]));
  const key = usualKey(record, 'sequence', wanted);
  if (key === undefined) {
    throw new TypeError(
      `the record has no field ${describe(wanted.sequence ?? 'sequence')}. It has: ${Object.keys(record).slice(0, 20).join(', ')}`,
    );
  }
  const sequence = record[key];
  if (typeof sequence !== 'string') throw wrongType(key, 'a string', sequence);
  const label = usualKey(fields, 'label', wanted);
  return { sequence, label: label === undefined ? null : (fields[label] ?? null), fields };
}

const readColumn = (value: unknown, name: string): Column =>
  typeof value === 'string' ? value : readCount(value, name, 0);

function read(text: string, format: (typeof FORMATS)[number] | undefined, wanted: Columns): SequenceRecord[] {
  const start = text.trimStart().slice(0, 20_000);
  const firstContent = start.split('\n').find((line) => !/^\s*([;#]|$)/.test(line)) ?? '';
  if (format === 'fasta' || (!format && firstContent.trimStart().startsWith('>')))
    return readFasta(text, wanted);
  if (format === 'json' || (!format && /^(\{\s*["}]|\[\s*["{\]])/.test(start))) {
    return readJson(text).flatMap((document) => {
      const { value } = document;
      const records = isArray(value) ? value : [value];
      return records.map((record, index) =>
        onLine(
          () => document.lineOf(isArray(value) ? [index] : []),
          () => readJsonRecord(record, wanted),
        ),
      );
    });
  }
  // Excel may name the delimiter on a first line of its own.
  const table = text.replace(/^"?sep=.*/, '');
  const found = format === 'lines' ? undefined : format === 'tsv' ? '\t' : findDelimiter(table, wanted);
  const delimiter = found ?? (format === 'csv' ? ',' : undefined);
  if (delimiter !== undefined) return readTableOfSequences(table, delimiter, wanted);
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter((line) => line !== '').map((sequence) => ({ sequence, label: null, fields: {} }));
}

/**
 * Reads FASTA, CSV, TSV, JSON, JSON Lines, or plain lines with one sequence each. FASTA sequences are unwrapped
 * and put in upper case.
 *
 * @throws {ReadError} with the line and the cause.
 */
export function readSequences(contents: FileContents, options?: SequenceFileOptions): SequenceRecord[] {
  const { format, sequence, label } = readOptions(options, ['format', 'sequence', 'label']);
  const wanted = {
    sequence: optional(readColumn, sequence, 'sequence'),
    label: optional(readColumn, label, 'label'),
  };
  const records = read(
    decode(contents),
    optional((value, name) => readChoice(value, name, FORMATS), format, 'format'),
    wanted,
  );
  if (records.length === 0) throw new ReadError(1, 'the file has no sequences');
  return records;
}
