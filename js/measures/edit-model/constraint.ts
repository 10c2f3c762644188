import {
  isObject,
  optional,
  readChoice,
  readCount,
  readFunction,
  readOptions,
  wrongType,
} from '../../runtime/arguments.js';
import type { Alphabet } from '../../sequence/alphabet.js';

/** Gives a case, from 0 to below `cases`, for the elements of `x` and the number of them that are consumed. */
export type ConstraintCallback = (x: readonly (string | number)[], consumed: number) => number | boolean;

/** What a state's transitions depend on. Each case has a row of its own. */
export type Constraint =
  /** Nothing, as in a pair HMM. */
  | { kind: 'none' }
  /** The `count` symbols of `x` (1 by default) just consumed, or still to come. */
  | { kind: 'previous' | 'next'; count?: number }
  /** How many symbols are consumed, in stretches of `step` (1 by default). The last case covers all the rest. */
  | { kind: 'position'; cases: number; step?: number }
  /** How many edits were made since the state was entered: 1, 2, and so on up to `cases` or more. */
  | { kind: 'duration'; cases: number }
  /** The function is not saved with the model: give it again to `fromJSON`. The default is 2 cases. */
  | { kind: 'callback'; cases?: number; callback: ConstraintCallback };

const FIELDS = {
  none: [],
  previous: ['count'],
  next: ['count'],
  position: ['cases', 'step'],
  duration: ['cases'],
  callback: ['cases', 'callback'],
};
const KINDS = Object.keys(FIELDS) as Constraint['kind'][];

/** A checked copy. */
export function readConstraint(value: unknown, name: string): Constraint {
  if (!isObject(value)) throw wrongType(name, "an object such as { kind: 'previous' }", value);
  const kind = readChoice(value.kind, `${name}.kind`, KINDS);
  const given = readOptions(value, ['kind', ...FIELDS[kind]], name);
  const whole = (key: string, fallback?: number) =>
    optional(readCount, given[key], `${name}.${key}`) ?? fallback ?? readCount(undefined, `${name}.${key}`);
  if (kind === 'none') return { kind };
  if (kind === 'position') return { kind, cases: whole('cases'), step: Math.min(whole('step', 1), 2 ** 30) };
  if (kind === 'duration') return { kind, cases: whole('cases') };
  if (kind !== 'callback') return { kind, count: whole('count', 1) };
  return {
    kind,
    cases: whole('cases', 2),
    callback: readFunction(given.callback, `${name}.callback`) as ConstraintCallback,
  };
}

export const callbackOf = (constraint: Constraint): ConstraintCallback | undefined =>
  constraint.kind === 'callback' ? constraint.callback : undefined;

/**
 * A callback as the bindings take it: a function from a sequence to the case at each of its positions. A failure comes
 * back as a message, because an exception that passed through wasm would leak its memory.
 */
export function packCallback(callback: ConstraintCallback | undefined, alphabet: Alphabet) {
  if (callback === undefined) return undefined;
  return (symbols: Uint32Array): Uint32Array | string => {
    const x = Object.freeze(alphabet.decode(symbols));
    try {
      return Uint32Array.from({ length: x.length + 1 }, (_, consumed) => {
        const given = callback(x, consumed);
        return Math.min(
          readCount(typeof given === 'boolean' ? Number(given) : given, 'its result', 0),
          2 ** 31,
        );
      });
    } catch (error) {
      return `a constraint's callback failed: ${error instanceof Error ? error.message : String(error)}`;
    }
  };
}
