// Arguments are converted as Web IDL converts them, since pages are written against browsers' own versions.
import { wrongType, type Fields } from '../../runtime/arguments.js';

/** Passed to the constructors that pages may not call. */
export const INTERNAL = Symbol('internal');

export function checkInternal(key: unknown): void {
  if (key !== INTERNAL) throw new TypeError('Illegal constructor');
}

export function toDictionary(value: unknown, name: string): Fields {
  if (value === undefined || value === null) return {};
  if (Object(value) !== value) throw wrongType(name, 'an object', value);
  return value as Fields;
}

export function toDouble(value: unknown, name: string): number {
  const number = Number(value);
  if (!Number.isFinite(number)) throw wrongType(name, 'a finite number', value);
  return number;
}

export function toStrings(value: unknown, name: string): string[] {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
    throw wrongType(name, 'an array of strings', value);
  return Array.from(value as Iterable<unknown>, String);
}

/** Lets the page go on, as it would while a browser worked in parallel. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
