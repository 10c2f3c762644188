// The saved form of an edit model, which is also the way to read its tables or to write one by hand.
import { readFunction } from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import { parseSaved } from '../../runtime/saved.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { callbackOf, packCallback, type Constraint, type ConstraintCallback } from './constraint.js';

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

/** A saved model whose form is checked, and each state's callback if it has one. */
export interface OpenModel {
  saved: SavedEditModel;
  callbacks: (ConstraintCallback | undefined)[];
}

export function open(
  objectOrText: unknown,
  given: ConstraintCallback | readonly (ConstraintCallback | undefined)[] | undefined,
): OpenModel {
  const saved = parseSaved(objectOrText) as SavedEditModel;
  start();
  bindings.checkSavedModel(saved);
  const callbacks = Array.from(saved.states, ({ constraint }, index) => {
    if (constraint.kind !== 'callback') return undefined;
    const callback = (typeof given === 'function' ? given : given?.[index]) ?? callbackOf(constraint);
    if (callback === undefined)
      throw new TypeError(
        `states[${index}] has a callback, which is not saved. Give it as the option "callback"`,
      );
    return readFunction(callback, `states[${index}].constraint.callback`) as ConstraintCallback;
  });
  return { saved, callbacks };
}

/** @internal A model as the bindings take it. Its symbols are added to `alphabet`. */
export const packModel = ({ saved, callbacks }: OpenModel, alphabet: Alphabet): bindings.ModelData => [
  alphabet.encode(saved.symbols, 'symbols'),
  saved,
  callbacks.map((callback) => packCallback(callback, alphabet)),
];
