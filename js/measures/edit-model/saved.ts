// The saved form of an edit model, which is also the way to read its tables or to write one by hand.
import {
  isObject,
  readArray,
  readChoice,
  readNumber,
  readNumbers,
  wrongType,
} from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import { openSaved } from '../../runtime/saved.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { packConstraint, readConstraint, type Constraint, type ConstraintCallback } from './constraint.js';

export const FORMAT = 'sumpaths-edit-model';
export const VERSION = 1;
export const FORMS = ['conditional', 'joint'] as const;

export interface ModelState {
  /** The probability of starting here. */
  initial: number;
  constraint: Constraint;
  /**
   * `edits[from][to]` is the probability of an edit. Index 0 is no symbol, then come the model's `symbols`, and
   * the last stands for all others. So row 0 holds insertions, column 0 deletions, and `edits[0][0]` is for stopping.
   */
  edits: number[][];
  /** For each case of the constraint, the probability of each next state. */
  transitions: number[][];
}

export interface SavedEditModel {
  format: 'sumpaths-edit-model';
  version: number;
  /** Whether the model gives p(y | x) or p(x, y). */
  form: (typeof FORMS)[number];
  symbols: (string | number)[];
  states: ModelState[];
}

export function readSymbol(symbol: unknown, index: number): string | number {
  if (typeof symbol === 'string' || Number.isFinite(symbol)) return symbol as string | number;
  throw wrongType(`symbols[${index}]`, 'a string or a finite number', symbol);
}

/** A copy whose types are checked. Whether its numbers make distributions is checked in Rust. */
export function open(
  objectOrText: unknown,
  callbacks: ConstraintCallback | readonly (ConstraintCallback | undefined)[] | undefined,
): SavedEditModel {
  const saved = openSaved(objectOrText, FORMAT, VERSION);
  const symbols = Array.from(readArray(saved.symbols, 'symbols'), readSymbol);
  const all = readArray(saved.states, 'states');
  start();
  bindings.checkStateCount(all.length);
  const states = Array.from(all, (state, index) => {
    const name = `states[${index}]`;
    if (!isObject(state)) throw wrongType(name, 'an object', state);
    const table = (key: string, width: number) =>
      Array.from(readArray(state[key], `${name}.${key}`), (row, at) =>
        readNumbers(row, `${name}.${key}[${at}]`, width),
      );
    let { constraint } = state;
    if (isObject(constraint) && constraint.kind === 'callback') {
      const callback =
        (typeof callbacks === 'function' ? callbacks : callbacks?.[index]) ?? constraint.callback;
      if (callback === undefined)
        throw new TypeError(`${name} has a callback, which is not saved. Give it as the option "callback"`);
      constraint = { ...constraint, callback };
    }
    return {
      initial: readNumber(state.initial, `${name}.initial`),
      constraint: readConstraint(constraint, `${name}.constraint`),
      edits: table('edits', symbols.length + 2),
      transitions: table('transitions', all.length),
    };
  });
  return { format: FORMAT, version: VERSION, form: readChoice(saved.form, 'form', FORMS), symbols, states };
}

/** @internal A model as the bindings take it. Its symbols join `alphabet`. */
export function packModel({ symbols, form, states }: SavedEditModel, alphabet: Alphabet): bindings.ModelData {
  const packState = ({ initial, constraint, edits, transitions }: ModelState): bindings.StateData => [
    initial,
    packConstraint(constraint, alphabet),
    Float64Array.from(edits.flat()),
    Float64Array.from(transitions.flat()),
  ];
  return [alphabet.encode(symbols, 'symbols'), form, states.map(packState)];
}
