// Limits on the size of files. Parsed data takes many times the memory of its text, and running out of heap ends the
// process, so readers count what they would hold first. Together these limits keep any file within a heap of 2 GB.

const STREAM = 'Take the first drawings with the limit option, or read them in turn with streamGestures';

export interface Limit {
  what: string;
  most: number;
  advice?: string;
}

export const FILE_LIMITS = {
  length: { what: 'bytes or characters in a file', most: 2 ** 28 },
  lines: { what: 'lines in a file', most: 2 ** 23 },
  records: { what: 'sequences in a file', most: 2 ** 22 },
  fields: { what: 'fields in a file', most: 2 ** 23 },
  tableFields: { what: 'fields in a substitution table', most: 2 ** 22 },
  columns: { what: 'fields in a row', most: 2 ** 16 },
  jsonValues: { what: 'JSON values and keys', most: 2 ** 24 },
  xmlTags: { what: 'XML tags and entities', most: 2 ** 21 },
  xmlAttributes: { what: 'XML attributes', most: 2 ** 23 },
  inkPoints: { what: 'Xournal or InkML points, with those of views', most: 2 ** 22 },
} satisfies Record<string, Limit>;

/** The same limit, with advice to stream the file, for formats that may hold a drawing on each line. */
export const ofDrawings = (limit: Limit): Limit => ({ ...limit, advice: STREAM });

/** Throws if `size` is past the limit. The message says "or more", because counting stops soon after the limit. */
export function check({ what, most, advice }: Limit, size: number): void {
  if (size <= most) return;
  const message = `contents is too large: ${size} or more ${what}, where the limit is ${most}`;
  throw new RangeError(advice === undefined ? message : `${message}. ${advice}`);
}

/** A running count, which is refused as soon as it passes its limit. */
export class LimitCounter {
  private count = 0;

  constructor(private readonly limit: Limit) {}

  add(count = 1): void {
    check(this.limit, (this.count += count));
  }

  addEach(character: string, text: string): void {
    for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) this.add();
  }
}
