// Type checks for arguments. Ranges are checked in Rust, next to the code that depends on them.

export type Fields = Readonly<Record<string, unknown>>;

export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !isArray(value);

/** A value in a few words, for an error message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 30 ? `${value.slice(0, 30)}…` : value);
  if (typeof value === 'number' || typeof value === 'boolean' || value === null || value === undefined) {
    return String(value);
  }
  return isArray(value) ? 'an array' : isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function wrongType(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
}

const NO_OPTIONS: Fields = Object.freeze({});

/** An optional object that has none but the `known` keys. */
export function readOptions(value: unknown, known: readonly string[], name = 'options'): Fields {
  if (value === undefined) return NO_OPTIONS;
  if (!isObject(value)) throw wrongType(name, 'an object', value);
  for (const key in value) {
    if (!known.includes(key)) {
      throw new TypeError(`Unknown option ${describe(key)} in ${name}. Known: ${known.join(', ') || 'none'}`);
    }
  }
  return value;
}

export type Reader<T> = (value: unknown, name: string) => T;

export function optional<T>(read: Reader<T>, value: unknown, name: string): T | undefined {
  return value === undefined ? undefined : read(value, name);
}

export function readNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  return value;
}

/** A whole number from `least` up, or Infinity. */
export function readCount(value: unknown, name: string, least = 1): number {
  const count = readNumber(value, name);
  if (count >= least && Math.floor(count) === count) return count;
  throw new RangeError(`${name} must be a whole number from ${least} up, not ${count}`);
}

/** A copy of an array or typed array of numbers, and of `length` of them if that is given. */
export function readNumbers(value: unknown, name: string, length?: number): number[] {
  if (!(isArray(value) || ArrayBuffer.isView(value))) throw wrongType(name, 'an array of numbers', value);
  const list = value as ArrayLike<unknown>;
  if (list.length !== (length ?? list.length))
    throw new RangeError(`${name} must hold ${length} numbers, not ${list.length}`);
  const numbers = [];
  for (let index = 0; index < list.length; index++) {
    const number = list[index];
    numbers.push(typeof number === 'number' ? number : readNumber(number, `${name}[${index}]`));
  }
  return numbers;
}

export function readSeed(value: unknown): number {
  const seed = optional(readNumber, value, 'seed') ?? 0;
  if (Number.isSafeInteger(seed) && seed >= 0) return seed;
  throw new RangeError(`seed must be a whole number from 0 to 2⁵³ - 1, not ${seed}`);
}

export function readFunction(value: unknown, name: string): (...parameters: unknown[]) => unknown {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
  return value as (...parameters: unknown[]) => unknown;
}

export function readSignal(value: unknown, name: string): AbortSignal {
  if (!isObject(value) || typeof value.throwIfAborted !== 'function')
    throw wrongType(name, 'an AbortSignal', value);
  return value as unknown as AbortSignal;
}

export function readBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'true or false', value);
  return value;
}

export function readString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

export function readArray(value: unknown, name: string): readonly unknown[] {
  if (!isArray(value)) throw wrongType(name, 'an array', value);
  return value;
}

export function readChoice<const T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  const choice = choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  const message = `${name} must be one of ${choices.map(describe).join(', ')}, not ${describe(value)}`;
  throw typeof value === 'string' ? new RangeError(message) : new TypeError(message);
}

/** A choice whose default is the first of `choices`. */
export const readChoiceOrFirst = <const T extends string>(
  value: unknown,
  name: string,
  choices: readonly T[],
): T => readChoice(value === undefined ? choices[0] : value, name, choices);

/** Runs `work`, and puts `place` before the message of any TypeError or RangeError that it throws. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
    throw new (cause instanceof TypeError ? TypeError : RangeError)(`${place}: ${cause.message}`, { cause });
  }
}
