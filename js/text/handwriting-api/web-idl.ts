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

function toNumber(value: unknown, name: string): number {
  if (typeof value === 'bigint' || value instanceof BigInt) throw wrongType(name, 'a number', value);
  return Number(value);
}

export const toUnsignedLong = (value: unknown, name: string): number => toNumber(value, name) >>> 0;

export function toDOMString(value: unknown, name: string): string {
  if (typeof value === 'symbol') throw wrongType(name, 'a string', value);
  return String(value);
}

export function toDouble(value: unknown, name: string): number {
  const number = toNumber(value, name);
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
