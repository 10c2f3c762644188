import { describe } from '../../runtime/arguments.js';
import { ReadError } from '../text/errors.js';
import { linesOf, replaceCharacters } from '../text/lines.js';
import { unwrap } from './fasta.js';
import type { Entry } from './record.js';

const FIELDS = new Map([
  ['DEFINITION', 'description'],
  ['ACCESSION', 'accession'],
  ['ORGANISM', 'organism'],
]);

/** The keywords that end a DEFINITION, the only field whose continuation lines are read. */
const AFTER_DEFINITION =
  /^(ACCESSION|VERSION|DBLINK|DBSOURCE|KEYWORDS|SOURCE|REFERENCE|COMMENT|FEATURES|BASE|CONTIG)$/;

/** Each record runs from LOCUS to "//", with its sequence after ORIGIN. Features are not read. */
export function* genbankEntries(text: string): Generator<Entry, void> {
  let open: { line: number; fields: Record<string, string>; bases?: string[] } | undefined;
  let isInDefinition = false;
  const fault = (line: number, cause: string) =>
    new ReadError(line, `the GenBank record ${describe(open?.fields.id)} ${cause}`);
  for (const { text: content, line } of linesOf(text)) {
    const keyword = content.slice(0, content.search(/\s|$/));
    const value = content.slice(keyword.length).trim();
    const field = FIELDS.get(keyword);
    if (open === undefined) {
      if (keyword === 'LOCUS') open = { line, fields: { id: value.slice(0, value.search(/\s|$/)) } };
      else if (!content.startsWith('#')) throw new ReadError(line, 'a GenBank record starts with LOCUS');
    } else if (keyword === '//') {
      if (!open.bases?.length) throw fault(open.line, 'has no sequence');
      yield { sequence: unwrap(open.bases), fields: open.fields };
      [open, isInDefinition] = [undefined, false];
    } else if (keyword === 'LOCUS') {
      throw fault(line, 'does not end with "//"');
    } else if (open.bases) {
      open.bases.push(replaceCharacters(content, /\d/));
    } else if (keyword === 'ORIGIN') {
      open.bases = [];
    } else if (field !== undefined || AFTER_DEFINITION.test(keyword)) {
      if (field !== undefined) open.fields[field] ??= value;
      isInDefinition = keyword === 'DEFINITION';
    } else if (isInDefinition) {
      open.fields.description += ` ${content}`;
    }
  }
  if (open !== undefined) throw fault(open.line, 'is cut off');
}
