/// <reference lib="esnext.disposable" preserve="true" />
import { unpackAlignment, type Pair } from '../align/pairs.js';
import { optional, readCount, readOptions, readSeed, within, wrongType } from '../../runtime/arguments.js';
import { bindings } from '../../runtime/core.js';
import { Handle } from '../../runtime/handle.js';
import { inRows } from '../../runtime/rows.js';
import { Alphabet, type Sequence } from '../../sequence/alphabet.js';
import type { Costs } from '../../sequence/costs.js';
import { packPairs, type SequencePair } from '../../sequence/pack.js';
import { stagePair } from '../../sequence/stage.js';
import type { ConstraintCallback } from './constraint.js';
import { open, packModel, type ModelState, type SavedEditModel } from './saved.js';
import { readTrainingOptions, type OptionsFor, type ProgressOf } from './training.js';

export type TrainingOptions = OptionsFor<EditModel>;
export type TrainingProgress = ProgressOf<EditModel>;

/** JSON could not hold any other. */
function readSymbol(symbol: string | number, index: number): string | number {
  if (typeof symbol === 'string' || Number.isFinite(symbol)) return symbol;
  throw wrongType(`symbols[${index}]`, 'a string or a finite number', symbol);
}

/**
 * A learned edit distance: a probabilistic machine that edits `x` into `y`. All symbols that it was not trained
 * on count as one more symbol.
 *
 * @example
 * const model = EditModel.train([['colour', 'color'], ['honour', 'honor']]);
 * model.logProbability('our', 'or') > model.logProbability('our', 'ur'); // true
 */
export class EditModel {
  /** The symbols, in the order of the tables. */
  readonly symbols: readonly (string | number)[];
  private readonly handle: Handle<bindings.EditModel>;

  private constructor(
    model: bindings.EditModel,
    private readonly alphabet: Alphabet,
    private readonly callbacks: readonly (ConstraintCallback | undefined)[],
    /** Whether the model gives p(y | x) or p(x, y). */
    readonly form: SavedEditModel['form'],
  ) {
    if (!(model instanceof bindings.EditModel))
      throw new TypeError('Make an EditModel with EditModel.train or EditModel.fromJSON');
    this.handle = new Handle('EditModel', model);
    this.symbols = Object.freeze(alphabet.decode(model.symbols()).map(readSymbol));
  }

  /** Learns from pairs `[x, y]` by expectation-maximisation. */
  static train(pairs: readonly SequencePair[], options?: TrainingOptions): EditModel {
    const alphabet = new Alphabet();
    const { callbacks, form, onProgress, signal, packed } = readTrainingOptions(options, alphabet);
    const trainer = new Handle('training', new bindings.Trainer(...packPairs(pairs, alphabet), packed));
    const soFar = () => new EditModel(trainer.get().model(), alphabet, callbacks, form);
    try {
      for (let iteration = 1; ; iteration++) {
        signal?.throwIfAborted();
        const logLikelihood = trainer.get().step();
        if (logLikelihood === undefined) return soFar();
        // Not enumerable, so that a report can be copied, or sent from a worker.
        const progress = Object.defineProperty({ iteration, logLikelihood }, 'model', { get: soFar });
        if (onProgress?.(progress) === false) return soFar();
      }
    } finally {
      trainer.free();
    }
  }

  /**
   * Opens what `JSON.stringify(model)` saved, or a model written by hand. A damaged or newer file is refused with
   * its cause. A model with callback constraints needs them again: one for all its states, or one for each.
   */
  static fromJSON(
    objectOrText: unknown,
    options?: { callback?: ConstraintCallback | readonly (ConstraintCallback | undefined)[] },
  ): EditModel {
    readOptions(options, ['callback']);
    return within('Cannot open the edit model', () => {
      const [opened, alphabet] = [open(objectOrText, options?.callback), new Alphabet()];
      const model = new bindings.EditModel(packModel(opened, alphabet));
      return new EditModel(model, alphabet, opened.callbacks, opened.saved.form);
    });
  }

  /** A copy of each state's learned tables. */
  get states(): ModelState[] {
    return this.toJSON().states;
  }

  /** The natural logarithm of p(y | x), or of p(x, y) for a joint model. */
  logProbability(x: Sequence, y: Sequence): number {
    return this.handle.get().logProbability(...this.stage(x, y));
  }

  /** The most probable script that edits `x` into `y`, and the state that makes each of its edits. */
  bestScript(x: Sequence, y: Sequence): { logProbability: number; pairs: Pair[]; states: number[] } {
    const [alignment, states] = this.handle.get().bestScript(...this.stage(x, y)) as [unknown, Float64Array];
    const [logProbability, pairs] = unpackAlignment(alignment);
    return { logProbability, pairs, states: [...states] };
  }

  /** For each symbol of `x`, the probability that each state is the one that consumes it, given `y`. */
  stateProbabilities(x: Sequence, y: Sequence): number[][] {
    return inRows(this.handle.get().stateProbabilities(...this.stage(x, y)), this.callbacks.length);
  }

  /** Draws a `y` from p(y | x): a string if `x` is one, and otherwise an array. The same seed gives the same one. */
  sample(x: string, options?: { seed?: number }): string;
  sample(x: Sequence, options?: { seed?: number }): string | (string | number)[];
  sample(x: Sequence, options?: { seed?: number }): string | (string | number)[] {
    const [seed, alphabet] = [readSeed(readOptions(options, ['seed']).seed), new Alphabet(this.alphabet)];
    const y = alphabet.decode(this.handle.get().sample(stagePair(x, '', alphabet)[0], seed));
    return typeof x === 'string' ? y.join('') : y;
  }

  /** One state's table as `costs` for `sopDistance` and `levenshtein`: minus the logarithm of each probability. */
  costs(state = 0): Costs {
    const numbers = this.handle
      .get()
      .costs(optional((index, name) => readCount(index, name, 0), state, 'state') ?? 0);
    const [insert, remove, substitute] = numbers;
    const [insertions = [], deletions = [], ...values] = inRows(
      numbers.subarray(3),
      this.symbols.length || 1,
    );
    return {
      insert,
      delete: remove,
      substitute,
      table: { symbols: [...this.symbols], values, insert: insertions, delete: deletions },
    };
  }

  toJSON(): SavedEditModel {
    const saved = this.handle.get().save([...this.symbols]) as SavedEditModel;
    // JSON leaves the functions out. They let the object itself be opened again.
    for (const [index, { constraint }] of saved.states.entries())
      if (constraint.kind === 'callback') Object.assign(constraint, { callback: this.callbacks[index] });
    return saved;
  }

  /** Releases the model's memory now, rather than when it is garbage collected. */
  free(): void {
    this.handle.free();
  }

  [Symbol.dispose](): void {
    this.free();
  }

  private stage(x: Sequence, y: Sequence): [number, number] {
    return stagePair(x, y, new Alphabet(this.alphabet));
  }
}
