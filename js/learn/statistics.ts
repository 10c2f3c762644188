import { readArray, readBoolean } from '../runtime/arguments.js';
import { bindings, start } from '../runtime/core.js';
import { inRows } from '../runtime/rows.js';
import { readFloats } from './data.js';

/**
 * The one-sided paired sign test: `p` is the probability that `first` would be higher in at least so many pairs,
 * if neither were better. Ties are left out.
 */
export function signTest(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): { wins: number; losses: number; p: number } {
  start();
  const [wins = 0, losses = 0, p = 1] = bindings.signTest(
    readFloats(first, 'first'),
    readFloats(second, 'second'),
  );
  return { wins, losses, p };
}

export interface Roc {
  /** From (0, 0) to (1, 1). Scores from `threshold` up count as positive. */
  points: { falsePositiveRate: number; truePositiveRate: number; threshold: number }[];
  /** The area under the curve. */
  area: number;
}

/** The ROC curve of `scores`, where a higher score predicts the positive class. */
export function roc(scores: ArrayLike<number>, isPositive: readonly boolean[]): Roc {
  const flags = Uint8Array.from(readArray(isPositive, 'isPositive'), (flag, index) =>
    Number(readBoolean(flag, `isPositive[${index}]`)),
  );
  start();
  const numbers = bindings.roc(readFloats(scores, 'scores'), flags);
  const points = inRows(numbers.subarray(1), 3).map(
    ([falsePositiveRate = 0, truePositiveRate = 0, threshold = 0]) => ({
      falsePositiveRate,
      truePositiveRate,
      threshold,
    }),
  );
  return { points, area: numbers[0] ?? 0 };
}
