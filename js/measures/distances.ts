// Stands in for `measure.ts` in `sumpaths/distance`, so that no other measure's options are bundled.
import { describe, isObject, readChoice, wrongType } from '../runtime/arguments.js';
import { bindings } from '../runtime/core.js';
import type { Alphabet, Sequence } from '../sequence/alphabet.js';
import { stageWith } from '../sequence/stage.js';
import { readLevenshteinOptions } from './align/options.js';
import { readSopOptions } from './sum-over-paths/options.js';

const readIgnoreOption = (options: unknown, alphabet: Alphabet) => alphabet.readOptions(options, []);

const READERS = {
  levenshtein: readLevenshteinOptions,
  indelDistance: readIgnoreOption,
  lcsLength: readIgnoreOption,
  sopDistance: readSopOptions,
  sopDivergence: readSopOptions,
};

type Kind = keyof typeof READERS;

const KINDS = Object.keys(READERS) as Kind[];

export function readMeasure(measure: unknown, alphabet: Alphabet): object {
  if (!isObject(measure)) throw wrongType('measure', "an object such as { kind: 'sopDistance' }", measure);
  const { kind, ...options } = measure;
  if (typeof kind === 'string' && !Object.hasOwn(READERS, kind)) {
    throw new RangeError(
      `measure.kind must be one of ${KINDS.map(describe).join(', ')} in 'sumpaths/distance', not ${describe(kind)}. For the other measures, import from 'sumpaths'`,
    );
  }
  const known = readChoice(kind, 'measure.kind', KINDS);
  return { [known]: READERS[known](options, alphabet) };
}

export function score(kind: Kind, a: Sequence, b: Sequence, options?: unknown): number {
  const [first, second, data] = stageWith<unknown>(a, b, options, READERS[kind]);
  return bindings.score(first, second, { [kind]: data });
}
