// A sequence on each line, or a table of one column.
import { describe } from '../../runtime/arguments.js';
import { ReadError } from '../text/errors.js';
import { linesOf, take } from '../text/lines.js';
import { isFamiliarName, isUsualName, namesFor, normalizedName } from './names.js';
import type { SequenceFileOptions } from './options.js';
import type { SequenceRecord } from './record.js';
import { alphabetOf, isComment, isName } from './table/cells.js';
import { ambiguousHeader } from './table/header.js';

const SNIFFED_LINES = 60;
const MAX_TITLES = 10;

const headOf = (text: string) => {
  const lines = take(linesOf(text), 1000).filter((line) => !isComment(line.text));
  return lines
    .slice(0, SNIFFED_LINES)
    .map(({ text, line }) => ({ text: text.replace(/^"(.*)"$/, '$1'), line }));
};

/** The line of the header, if the lines are a column that has one. */
export function findColumnHeader(text: string, options: SequenceFileOptions): number | undefined {
  const head = headOf(text);
  const [first, ...rest] = head;
  if (first === undefined || options.header === false) return undefined;
  if (typeof options.sequence === 'string') {
    const [name] = namesFor('sequence', options);
    return head.slice(0, MAX_TITLES).find((line) => normalizedName(line.text) === name)?.line;
  }
  if (isUsualName(first.text, 'sequence') || isUsualName(first.text, 'label')) {
    // In a list of ordinary words, a first line such as "text" or "class" may be data.
    const isWord = (line: { text: string }) =>
      /^\p{Ll}+$/u.test(line.text) && alphabetOf([line.text]) === undefined;
    if (rest.length > 0 && head.every(isWord)) throw ambiguousHeader(first.line, [first.text]);
    return first.line;
  }
  // Words above sequences in a known alphabet, such as DNA, are titles or a header.
  const firstSequence = head.findIndex(
    (line) => !isFamiliarName(line.text) && !/\p{Ll}|\s/u.test(line.text.replace(/^[acgtun]+$/i, '')),
  );
  const last = head[firstSequence - 1];
  const body = head.slice(firstSequence).map((line) => line.text);
  if (last === undefined || firstSequence > MAX_TITLES || alphabetOf(body) === undefined) return undefined;
  if (isFamiliarName(last.text)) return last.line;
  if (body.length > 1 && (isName(last.text) || /\s/.test(last.text)))
    throw ambiguousHeader(last.line, [last.text]);
  return undefined;
}

/**
 * Reads a sequence from each line. Comment lines are skipped only if no format was given and the sequences are in a
 * known alphabet.
 */
export function* plainLines(text: string, options: SequenceFileOptions): Generator<SequenceRecord, void> {
  const { format, sequence = 0, label } = options;
  const unknown = label ?? (sequence === 0 ? undefined : sequence);
  if (unknown !== undefined)
    throw new ReadError(
      1,
      `there is no column ${describe(unknown)}: the file is plain lines, with a sequence on each`,
    );
  const hasComments = format === undefined && alphabetOf(headOf(text).map((line) => line.text)) !== undefined;
  for (const line of linesOf(text))
    if (!(hasComments && isComment(line.text))) yield { sequence: line.text, label: null, fields: {} };
}
