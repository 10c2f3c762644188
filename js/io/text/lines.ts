export interface Line {
  /** Without blanks at either end. */
  text: string;
  line: number;
}

/** The lines that are not blank, found as they are asked for. */
export function* linesOf(text: string, firstLine = 1): Generator<Line, void> {
  for (let [start, line] = [0, firstLine]; start < text.length; line++) {
    const next = text.indexOf('\n', start);
    const end = next === -1 ? text.length : next;
    const trimmed = text.slice(start, end).trim();
    if (trimmed !== '') yield { text: trimmed, line };
    start = end + 1;
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

const PIECE = 1 << 16;

/**
 * `text.split(pattern).join(replacement)` for a pattern of single characters. It works in pieces, because a global
 * replacement holds all its matches in memory at once, which can exhaust the heap.
 */
export function replaceCharacters(text: string, pattern: RegExp, replacement = ''): string {
  if (!pattern.test(text)) return text;
  let result = '';
  for (let at = 0; at < text.length; at += PIECE)
    result += text
      .slice(at, at + PIECE)
      .split(pattern)
      .join(replacement);
  return result;
}

/** The text from a line on. Those before it are left blank, so that the others keep their numbers. */
export function fromLine(text: string, line: number): string {
  let [start, skipped] = [0, 0];
  for (; skipped < line - 1 && start < text.length; skipped++)
    start = text.indexOf('\n', start) + 1 || text.length;
  return '\n'.repeat(skipped) + text.slice(start);
}
