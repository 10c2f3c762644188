/** A file that cannot be read. The message starts with the line, and gives the cause. */
export class ReadError extends SyntaxError {
  override name = 'ReadError';

  constructor(
    /** Counted from 1. */
    readonly line: number,
    cause: string,
  ) {
    super(`line ${line}: ${cause}`);
  }
}

/** Runs `work`, and reports a bad value in it as a fault of the file. The line is only found if it is needed. */
export function onLine<T>(line: () => number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof TypeError || error instanceof RangeError
      ? new ReadError(line(), error.message)
      : error;
  }
}

/** The first few names, for a message that says what there is to choose from. */
export const listed = (names: Iterable<string>): string =>
  [...names]
    .slice(0, 20)
    .map((name) => name.slice(0, 40))
    .join(', ');
