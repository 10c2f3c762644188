// JSON and JSON Lines. The built-in parser is the fast one, but cannot say on which line something is.
import { printParseErrorCode, visit, type JSONPath } from 'jsonc-parser';
import { ReadError } from './text.js';

export interface JsonDocument {
  value: unknown;
  /** The line on which the value at `path` starts. */
  lineOf(path: JSONPath): number;
}

const INVALID = Symbol('invalid');

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return INVALID;
  }
}

function syntaxError(text: string, firstLine: number): ReadError {
  const onError: Parameters<typeof visit>[1]['onError'] = (code, offset, _length, line) => {
    const words = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    const isCutOff = offset >= text.trimEnd().length || words.startsWith('unexpected end');
    throw new ReadError(firstLine + line, `not valid JSON: ${isCutOff ? 'it is cut off' : words}`);
  };
  try {
    visit(text.trimEnd(), { onError }, { disallowComments: true });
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
    // The walk only resumes after a skipped value if it has someone to tell of its end.
    const onEnd = () => {};
    visit(text, { onObjectBegin: onBegin, onArrayBegin: onBegin, onObjectEnd: onEnd, onArrayEnd: onEnd });
  } catch {
    // Nested too deeply to walk: the nearest line found so far will do.
  }
  return found + 1;
}

/** One document for a JSON file, or one for each line of a JSON Lines file. */
export function readJson(text: string): JsonDocument[] {
  const whole = parse(text);
  if (whole !== INVALID) return [{ value: whole, lineOf: (path) => lineOf(text, path) }];

  const lines = text.split('\n');
  const firstLine = lines.find((line) => line.trim() !== '') ?? '';
  // JSON Lines, even if its first line is the broken one: nothing in it is indented, or spans lines.
  const isLines = parse(firstLine) !== INVALID || lines.every((line) => /^(\{.+|\s*)$/.test(line));
  if (!isLines) throw syntaxError(text, 1);
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const value = parse(line);
    if (value === INVALID) throw syntaxError(line, index + 1);
    return [{ value, lineOf: () => index + 1 }];
  });
}
