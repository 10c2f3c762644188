import { optional, readNumber } from '../../runtime/arguments.js';
import type { bindings } from '../../runtime/core.js';
import type { Alphabet } from '../../sequence/alphabet.js';
import { readCosts, type CostsOptions } from '../../sequence/costs.js';
import type { IgnoreOption } from '../../sequence/folding.js';
import { readScores, SCORES, type ScoringOptions } from '../align/options.js';

export interface ThetaOption {
  /** From 0, where all alignments count alike, to Infinity, where only the best do. The default is 1. */
  theta?: number;
}

export interface SopOptions extends ThetaOption, CostsOptions {}

/** The scores of `align`, but a mismatch and a gap score 0 by default, so that an alignment's score is its matches. */
export interface SimilarityOptions extends ThetaOption, ScoringOptions {}

export interface StochasticOptions extends IgnoreOption {
  /** The probability of each insertion, deletion and wrong substitution. */
  errorProbability: number;
  /** The probability of a match. The default is `1 - 3 × errorProbability`. */
  matchProbability?: number;
}

export const readTheta = (theta: unknown): number => optional(readNumber, theta, 'theta') ?? 1;

/** @internal */
export function readSimilarityOptions(value: unknown, alphabet: Alphabet): bindings.SimilarityData {
  const options = alphabet.readOptions(value, ['theta', ...SCORES]);
  const hasScores = SCORES.some((name) => options[name] !== undefined);
  return {
    theta: readTheta(options.theta),
    scores: hasScores ? readScores(options, alphabet, 0) : undefined,
  };
}

/** @internal */
export function readSopOptions(value: unknown, alphabet: Alphabet): bindings.SopData {
  const { theta, costs } = alphabet.readOptions(value, ['theta', 'costs']);
  return { theta: readTheta(theta), costs: readCosts(costs, alphabet) };
}

/** @internal */
export function readStochasticOptions(value: unknown, alphabet: Alphabet) {
  const options = alphabet.readOptions(value, ['errorProbability', 'matchProbability']);
  return {
    errorProbability: readNumber(options.errorProbability, 'errorProbability'),
    matchProbability: optional(readNumber, options.matchProbability, 'matchProbability'),
  };
}
