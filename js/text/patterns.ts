// Compiled patterns are kept, since a field is read again after every stroke.
import * as bindings from '#text-wasm/sumpaths.js';
import { wrongType } from '../runtime/arguments.js';

const MOST_KEPT = 32;

/** By source and flags, with the one that was used last at the end. */
const kept = new Map<string, bindings.Pattern>();

/** Unlike `instanceof`, this knows a RegExp from another frame. */
const isRegExp = (value: unknown): value is RegExp =>
  Object.prototype.toString.call(value) === '[object RegExp]';

/** A handle on the compiled pattern, which the call that is given it will free. */
export function readPattern(value: unknown, name: string): bindings.Pattern {
  if (typeof value !== 'string' && !isRegExp(value)) throw wrongType(name, 'a RegExp or a string', value);
  const [source, flags] = typeof value === 'string' ? [value] : [value.source, value.flags];
  const key = `${flags ?? '-'}/${source}`;
  const pattern = kept.get(key) ?? new bindings.Pattern(source, flags);
  kept.delete(key);
  kept.set(key, pattern);
  for (const [oldest, other] of kept) {
    if (kept.size <= MOST_KEPT) break;
    kept.delete(oldest);
    other.free();
  }
  return pattern.copy();
}
