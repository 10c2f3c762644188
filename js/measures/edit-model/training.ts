import {
  isArray,
  isObject,
  optional,
  readChoice,
  readCount,
  readFunction,
  readNumber,
  readOptions,
  readSeed,
  readSignal,
  wrongType,
} from '../../runtime/arguments.js';
import { bindings, start } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { callbackOf, packCallback, readConstraint, type Constraint } from './constraint.js';
import { FORMS, open, packModel } from './saved.js';

export interface ProgressOf<Model> {
  /** Counted from 1. */
  iteration: number;
  /** The pairs' summed log-probability as this step began. It never falls. */
  logLikelihood: number;
  /** The model after this step. It is only made if it is read, which must be during the call. */
  readonly model: Model;
}

export interface OptionsFor<Model> {
  /** The default is 1, or the number of constraints. */
  states?: number;
  /** One for all states, or one for each. */
  constraint?: Constraint | readonly Constraint[];
  /** Whether to learn p(y | x), the default, or p(x, y). */
  form?: (typeof FORMS)[number];
  /** A model to go on from, in place of the three options above. Symbols that it lacks count as one unknown symbol. */
  start?: Model;
  /** The most steps of EM. The default is 30. */
  iterations?: number;
  /** Training ends when a step raises the log-likelihood by less than this share of it. The default is 1e-5. */
  tolerance?: number;
  /** The share of each distribution that is spread evenly as a floor, so that nothing is impossible. The default is 0.001. */
  smoothing?: number;
  /** A whole number from 0, the default. */
  seed?: number;
  /** Called after each step. Returning `false` ends training with the model so far. */
  onProgress?: (progress: ProgressOf<Model>) => unknown;
  /** Checked before each step. Once it is aborted, training throws its reason. */
  signal?: AbortSignal;
}

function readConstraints(states: unknown, constraint: unknown = { kind: 'none' }): Constraint[] {
  const count = optional(readCount, states, 'states') ?? (isArray(constraint) ? constraint.length : 1);
  start();
  bindings.checkStateCount(count);
  if (!isArray(constraint)) return Array<Constraint>(count).fill(readConstraint(constraint, 'constraint'));
  if (constraint.length !== count)
    throw new RangeError(`constraint must have one entry for each of the ${count} states`);
  return Array.from(constraint, (one, index) => readConstraint(one, `constraint[${index}]`));
}

export function readModel(model: unknown, name: string) {
  if (!isObject(model)) throw wrongType(name, 'an EditModel', model);
  return open(
    typeof model.toJSON === 'function' ? (model as { toJSON(): unknown }).toJSON() : model,
    undefined,
  );
}

/** @internal */
export function readTrainingOptions(value: unknown, alphabet: Alphabet) {
  const known = [
    'states',
    'constraint',
    'form',
    'start',
    'iterations',
    'tolerance',
    'smoothing',
    'seed',
    'onProgress',
    'signal',
  ];
  const options = readOptions(value, known);
  const first = optional(readModel, options.start, 'start');
  if (first && (options.states ?? options.constraint ?? options.form) !== undefined) {
    throw new TypeError('start sets the states, constraint and form, so they cannot be given too');
  }
  const constraints = first ? [] : readConstraints(options.states, options.constraint);
  const callbacks = first?.callbacks ?? constraints.map(callbackOf);
  const form = first?.saved.form ?? readChoice(options.form ?? 'conditional', 'form', FORMS);
  const numbers = {
    iterations: optional((count, name) => readCount(count, name, 0), options.iterations, 'iterations'),
    tolerance: optional(readNumber, options.tolerance, 'tolerance'),
    smoothing: optional(readNumber, options.smoothing, 'smoothing'),
    seed: readSeed(options.seed),
  };
  return {
    callbacks,
    form,
    onProgress: optional(readFunction, options.onProgress, 'onProgress'),
    signal: optional(readSignal, options.signal, 'signal'),
    packed: {
      constraints: constraints.map((one, state): bindings.ConstraintData => [
        one,
        packCallback(callbacks[state], alphabet),
      ]),
      form,
      start: first && packModel(first, alphabet),
      ...numbers,
    },
  };
}
