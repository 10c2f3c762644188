import { describe } from '../../runtime/arguments.js';
import { ReadError } from '../text/errors.js';
import { linesOf, replaceCharacters, type Line } from '../text/lines.js';
import { fieldsOfTitle } from './description.js';
import type { Entry } from './record.js';

export const isFastaComment = (line: string): boolean => /^([;#]|\/\/)/.test(line);

/** Removes the quotes that a spreadsheet puts round a FASTA title line that has a comma. */
export const unquoted = (line: string): string =>
  /^">/.test(line) && line.endsWith('"') ? line.slice(1, -1) : line;

/** Removes the position number that a listing pasted from GenBank has at one end of each line. */
function withoutPosition(line: string): string {
  const isListing = line.length <= 200 && /^\d+\s[a-z\s*-]+$|^[a-z][a-z\s*-]*\s\d+$/i.test(line);
  return isListing && /[a-z]{4}/i.test(line) ? line.replace(/\d+/, '') : line;
}

/** Wrapped lines as one sequence, in upper case. */
export const unwrap = (lines: string[]): string => replaceCharacters(lines.join(''), /\s/).toUpperCase();

/**
 * Whether a line above the first record is a document title, which is skipped. A line that could be a sequence is not.
 */
function isTitle(line: string): boolean {
  const start = line.slice(0, 200);
  const isResidues = /^[acgtun\s-]+$/i.test(start) || /^[A-Z]{10}/.test(start);
  return !isResidues && /^\p{Lu}\p{Ll}|\p{L}[\s:,]+\S/u.test(start);
}

export function* fastaEntries(text: string): Generator<Entry, void> {
  let open: { title: Line; lines: string[] } | undefined;
  function* close() {
    if (open === undefined) return;
    const fields = fieldsOfTitle(open.title.text.slice(1));
    if (open.lines.length === 0)
      throw new ReadError(open.title.line, `${describe(fields.id)} has no sequence`);
    yield { sequence: unwrap(open.lines), fields };
  }
  let firstLine: number | undefined;
  const notFasta = (line: number) => new ReadError(line, 'a FASTA file starts with a line like ">name"');
  for (const { text: whole, line } of linesOf(text)) {
    const content = unquoted(whole);
    if (isFastaComment(content)) continue;
    firstLine ??= line;
    if (content.startsWith('>')) {
      yield* close();
      open = { title: { text: content, line }, lines: [] };
    } else if (open === undefined) {
      if (!isTitle(content)) throw notFasta(line);
    } else if (content.includes('>')) {
      throw new ReadError(line, 'a ">" in a FASTA sequence must start a line of its own');
    } else {
      open.lines.push(withoutPosition(content));
    }
  }
  if (open === undefined && firstLine !== undefined) throw notFasta(firstLine);
  yield* close();
}
