import { describe } from '../../runtime/arguments.js';
import { ReadError } from '../text/errors.js';
import { linesOf } from '../text/lines.js';
import { fieldsOfTitle } from './description.js';
import { unwrap } from './fasta.js';
import type { Entry } from './record.js';

/** Reads and qualities may be wrapped. A quality may start with "@" or "+", so only its length says where it ends. */
export function* fastqEntries(text: string): Generator<Entry, void> {
  const lines = linesOf(text);
  for (const title of lines) {
    if (title.text.startsWith('#')) continue;
    if (!title.text.startsWith('@'))
      throw new ReadError(title.line, 'a FASTQ record starts with a line like "@name"');
    const fields = fieldsOfTitle(title.text.slice(1));
    const fault = (cause: string) =>
      new ReadError(title.line, `the FASTQ record ${describe(fields.id)} ${cause}`);
    const next = () => {
      const line = lines.next().value;
      if (line === undefined) throw fault('is cut off');
      return line.text;
    };
    const bases = [];
    for (let line; !(line = next()).startsWith('+'); bases.push(line))
      if (line.startsWith('@')) throw fault('has no "+" line');
    const sequence = unwrap(bases);
    let quality = '';
    while (quality.length < sequence.length) quality += next();
    if (quality.length > sequence.length)
      throw fault(`has ${sequence.length} bases, and not as many qualities`);
    yield { sequence, fields: { ...fields, quality } };
  }
}
