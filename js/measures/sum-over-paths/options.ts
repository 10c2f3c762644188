import { optional, readNumber, readOptions } from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { readCosts, type Costs } from '../../sequence/costs.js';

export interface ThetaOption {
  /** From 0, where all alignments count alike, to Infinity, where only the best do. The default is 1. */
  theta?: number;
}

export interface SopOptions extends ThetaOption {
  costs?: Costs;
}

export interface StochasticOptions {
  /** The probability of each insertion, deletion and wrong substitution. */
  errorProbability: number;
  /** The probability of a match. The default is `1 - 3 × errorProbability`. */
  matchProbability?: number;
}

export const readTheta = (theta: unknown): number => optional(readNumber, theta, 'theta') ?? 1;

export const readThetaOption = (value: unknown) => ({
  theta: readTheta(readOptions(value, ['theta']).theta),
});

/** @internal */
export function readSopOptions(value: unknown, alphabet: Alphabet): bindings.SopData {
  const { theta, costs } = readOptions(value, ['theta', 'costs']);
  return { theta: readTheta(theta), costs: readCosts(costs, alphabet) };
}

export function readStochasticOptions(value: unknown) {
  const options = readOptions(value, ['errorProbability', 'matchProbability']);
  return {
    errorProbability: readNumber(options.errorProbability, 'errorProbability'),
    matchProbability: optional(readNumber, options.matchProbability, 'matchProbability'),
  };
}
