// The five basic measures. In `sumpaths/distance`, whose wasm has no others, the build puts this in place of `measure.ts`.
import { describe, isObject, readChoice, wrongType, type Fields } from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import type { Alphabet, Sequence } from '../sequence/alphabet.js';
import { stageWith } from '../sequence/stage.js';
import { readLevenshteinOptions } from './align/options.js';
import { readSopOptions } from './sum-over-paths/options.js';

/** @internal For each variant of one of Rust's enums of measures, a function that checks its options. */
export type Readers<Data, Kind extends string> = {
  [K in Kind]: (options: unknown, alphabet: Alphabet) => Extract<Data, Record<K, unknown>>[K];
};

export type BasicKind = 'levenshtein' | 'indelDistance' | 'lcsLength' | 'sopDistance' | 'sopDivergence';

function readIgnoreOption(options: unknown, alphabet: Alphabet) {
  alphabet.readOptions(options, []);
  return {};
}

/** @internal */
export const BASIC_READERS: Readers<bindings.BasicMeasureData, BasicKind> = {
  levenshtein: readLevenshteinOptions,
  indelDistance: readIgnoreOption,
  lcsLength: readIgnoreOption,
  sopDistance: readSopOptions,
  sopDivergence: readSopOptions,
};

export function readMeasureObject(measure: unknown): Fields {
  if (!isObject(measure)) throw wrongType('measure', "an object such as { kind: 'sopDistance' }", measure);
  return measure;
}

export function readMeasure(measure: unknown, alphabet: Alphabet): object {
  const { kind, ...options } = readMeasureObject(measure);
  const kinds = Object.keys(BASIC_READERS) as BasicKind[];
  if (typeof kind === 'string' && !Object.hasOwn(BASIC_READERS, kind)) {
    throw new RangeError(
      `measure.kind must be one of ${kinds.map(describe).join(', ')} in 'sumpaths/distance', not ${describe(kind)}. For the other measures, import from 'sumpaths'`,
    );
  }
  const known = readChoice(kind, 'measure.kind', kinds);
  return { [known]: BASIC_READERS[known](options, alphabet) };
}

export function score(kind: BasicKind, a: Sequence, b: Sequence, options?: unknown): number {
  const [first, second, data] = stageWith<unknown>(a, b, options, BASIC_READERS[kind]);
  return bindings.scoreBasic(first, second, { [kind]: data } as bindings.BasicMeasureData);
}

/** @internal */
export const newCorpus = (symbols: Uint32Array, lengths: Uint32Array, measure: object): bindings.Corpus =>
  bindings.Corpus.basic(symbols, lengths, measure as bindings.BasicMeasureData);
