// The line that names a record of FASTA or FASTQ: an id, then free text that may hold values by key.

/** `[key=value]` as NCBI writes it, or the `key=` that starts a value. */
const KEY =
  /\[([^[\]=]{1,60})=((?:[^[\]]|\[[^[\]]{0,200}\]){0,1000})\]|(?<=^|\s)([^\s=[\]]{1,60})=("[^"]{0,1000}")?/g;
/** A longer description is not searched for keys. */
const MAX_SEARCHED_LENGTH = 1 << 16;

/** A value that is not in brackets or quotes runs to the next key, a tab, or the end of the line. */
function valuesOf(description: string): [string, string][] {
  const keys = [...description.matchAll(KEY)];
  return keys.map((match, index) => {
    const [whole, bracketedKey, bracketed = '', key = '', quoted] = match;
    if (bracketedKey !== undefined) return [bracketedKey.trim(), bracketed.trim()];
    if (quoted !== undefined) return [key, quoted.slice(1, -1)];
    const [value = ''] = description.slice(match.index + whole.length, keys[index + 1]?.index).split('\t');
    return [
      key,
      value
        .trim()
        .replace(/[;,|]$/, '')
        .trim(),
    ];
  });
}

/** The fields of such a line, after its `>` or `@`. */
export function fieldsOfTitle(title: string): Record<string, string> {
  const text = title.trim();
  const end = text.search(/\s|$/);
  const rest = text.slice(end).trim();
  if (rest.length > MAX_SEARCHED_LENGTH) return { id: text.slice(0, end), description: rest };
  return {
    ...Object.fromEntries(valuesOf(rest)),
    id: text.slice(0, end),
    description: rest.split(/\s+/).join(' '),
  };
}
