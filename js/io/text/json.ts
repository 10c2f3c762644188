// Parses JSON and JSON Lines. `JSON.parse` is used for speed, and `jsonc-parser` for line numbers, comments and
// trailing commas.
import { createScanner, printParseErrorCode, visit, type JSONPath } from 'jsonc-parser';
import { ReadError } from './errors.js';
import type { LimitCounter } from './limits.js';
import { fromLine, linesOf, type Line } from './lines.js';

export interface JsonDocument {
  value: unknown;
  /** The line on which the value at `path` starts. */
  lineOf(path: JSONPath): number;
}

/**
 * Counts values, keys and comments by the punctuation before them, so that a file past the limit is refused without
 * being parsed.
 */
export function countValues(text: string, values: LimitCounter): void {
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const mark = text[at];
    // No string spans lines, so a stray quote in a comment hides nothing after it.
    if (mark === '\n') isInString = false;
    else if (mark === '"') isInString = !isInString;
    else if (isInString) at += Number(mark === '\\');
    else if (mark === ',' || mark === '[' || mark === '{' || mark === ':' || mark === '/') values.add();
  }
}

const INVALID = Symbol('invalid');

function parseStrictly(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return INVALID;
  }
}

/** Without the comments and trailing commas that people leave in JSON. */
function strictForm(text: string): string {
  const scanner = createScanner(text);
  const ahead = createScanner(text, true);
  const isTrailing = (after: number) => {
    ahead.setPosition(after);
    ahead.scan();
    return ']}'.includes(text[ahead.getTokenOffset()] ?? '');
  };
  const kept: string[] = [];
  let from = 0;
  const drop = (start: number, end: number) => {
    kept.push(text.slice(from, start), ' ');
    from = end;
  };
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    if (text[start] === '/' && end > start + 1) drop(start, end);
    else if (text[start] === ',' && isTrailing(end)) drop(start, end);
  }
  return kept.join('') + text.slice(from);
}

function parse(text: string): unknown {
  const value = parseStrictly(text);
  if (value !== INVALID) return value;
  const strict = strictForm(text);
  return strict === text ? INVALID : parseStrictly(strict);
}

function syntaxError(text: string, firstLine: number): ReadError {
  const onError: Parameters<typeof visit>[1]['onError'] = (code, offset, _length, line) => {
    const words = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const isCutOff = offset >= text.trimEnd().length || words.startsWith('unexpected end');
    const isMisquoted = /['‘’“”]/.test(text[offset] ?? '');
    const cause = isCutOff ? 'it is cut off' : isMisquoted ? 'its strings need plain double quotes' : words;
    throw new ReadError(firstLine + line, `not valid JSON: ${cause}`);
  };
  try {
    visit(text.trimEnd(), { onError }, { allowTrailingComma: true });
  } catch (error) {
    return error instanceof ReadError
      ? error
      : new ReadError(firstLine, 'not valid JSON: it is nested too deeply');
  }
  return new ReadError(firstLine, 'not valid JSON');
}

function lineOf(text: string, path: JSONPath): number {
  let found = 0;
  const onBegin = (
    _offset: number,
    _length: number,
    line: number,
    _character: number,
    here: () => JSONPath,
  ) => {
    const isOnTheWay = here().every((step, depth) => step === path[depth]);
    if (isOnTheWay) found = line;
    return isOnTheWay;
  };
  try {
    // `visit` only resumes after a skipped value if it has callbacks for the ends of objects and arrays.
    const onEnd = () => {};
    visit(text, { onObjectBegin: onBegin, onArrayBegin: onBegin, onObjectEnd: onEnd, onArrayEnd: onEnd });
  } catch {
    // Nested too deeply to walk: the nearest line found so far will do.
  }
  return found + 1;
}

/**
 * Parses a line that is a complete JSON document, or gives undefined. A file whose first line is one is read as JSON
 * Lines.
 */
export function wholeLine({ text, line }: Line): JsonDocument | undefined {
  const value = /^[[{]/.test(text) && /[\]}]/.test(text) ? parse(text) : INVALID;
  return value === INVALID ? undefined : { value, lineOf: () => line };
}

export function readJsonLine({ text, line }: Line): JsonDocument {
  const value = parse(text);
  if (value === INVALID) throw syntaxError(text, line);
  return { value, lineOf: () => line };
}

export function* jsonLinesOf(text: string, firstLine?: number): Generator<Line, void, void> {
  for (const line of linesOf(text, firstLine)) if (!/^(\/\/|#)/.test(line.text)) yield line;
}

/** One document for a JSON file, or one for each line of a JSON Lines file. Its values must have been counted. */
export function* jsonDocuments(text: string): Generator<JsonDocument, void, void> {
  const lines = jsonLinesOf(text);
  const first = lines.next().value;
  if (first === undefined) return;
  const document = wholeLine(first);
  if (document !== undefined) {
    yield document;
    for (const line of lines) yield readJsonLine(line);
    return;
  }
  const body = fromLine(text, first.line);
  const value = parse(body);
  if (value !== INVALID) return yield { value, lineOf: (path) => lineOf(body, path) };
  // If the first line is the broken one, the second still shows that there is a document on each.
  const second = lines.next().value;
  const isLines = /^\{.+[^[{,]$/s.test(first.text) && second !== undefined && wholeLine(second) !== undefined;
  throw isLines ? syntaxError(first.text, first.line) : syntaxError(body, 1);
}
