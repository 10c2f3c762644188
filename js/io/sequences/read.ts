import { decode, type FileContents } from '../text/decode.js';
import { takeDelimiterLine } from '../text/delimited.js';
import { detectFormat } from './detect.js';
import { fastaEntries } from './fasta.js';
import { fastqEntries } from './fastq.js';
import { genbankEntries } from './genbank.js';
import { jsonEntries } from './json.js';
import { readSequenceOptions, type SequenceFileOptions } from './options.js';
import { findColumnHeader, plainLines } from './plain-lines.js';
import { collect, labelled, refuseSequenceOption, type SequenceRecord } from './record.js';
import { findDelimiter } from './table/delimiter.js';
import { tableRecords } from './table/records.js';

const SEQUENCE_FORMATS = {
  fasta: { name: 'FASTA', entries: fastaEntries },
  fastq: { name: 'FASTQ', entries: fastqEntries },
  genbank: { name: 'GenBank', entries: genbankEntries },
};

function tableOrLines(whole: string, options: SequenceFileOptions): Iterable<SequenceRecord> {
  const { text, delimiter: stated } = takeDelimiterLine(whole);
  const { format, header } = options;
  const delimiter = options.delimiter ?? (format === 'tsv' ? '\t' : findDelimiter(text, options, stated));
  if (delimiter !== undefined) return tableRecords(text, delimiter, options);
  // A single column is read with tab as its delimiter, so that its commas do not split it.
  if (header) return tableRecords(text, '\t', options);
  const line = findColumnHeader(text, options);
  if (line !== undefined) return tableRecords(text, '\t', { ...options, header: line });
  return format === 'csv' ? tableRecords(text, ',', options) : plainLines(whole, options);
}

function recordsOf(text: string, options: SequenceFileOptions): Iterable<SequenceRecord> {
  const format = options.format ?? (options.header || options.delimiter ? undefined : detectFormat(text));
  if (format === undefined || format === 'csv' || format === 'tsv') return tableOrLines(text, options);
  if (format === 'lines') return plainLines(text, options);
  if (format === 'json') return labelled(jsonEntries(text, options), options);
  const { name, entries } = SEQUENCE_FORMATS[format];
  refuseSequenceOption(options, name);
  return labelled(entries(text), options, 'id');
}

/**
 * Reads FASTA, FASTQ, GenBank, CSV, TSV, JSON, JSON Lines, or plain lines with one sequence each. Sequences of
 * the first three are unwrapped and put in upper case.
 *
 * @throws {ReadError} with the line and the cause. Where a file can be read in two ways, it names the option that
 * settles it.
 */
export function readSequences(contents: FileContents, options?: SequenceFileOptions): SequenceRecord[] {
  const checked = readSequenceOptions(options);
  return collect(recordsOf(decode(contents), checked));
}
