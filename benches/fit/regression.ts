export interface Example {
  evidence: number[];
  isTaught: boolean;
  weight: number;
}

/** The L2 penalty, which keeps the weights of correlated features from growing in opposite directions. */
const RIDGE = 2e-4;
const NEWTON_STEPS = 12;

export const logOdds = (weights: number[], evidence: number[]): number =>
  weights.reduce((sum, weight, at) => sum + weight * (evidence[at] ?? 0), 0);

/** Gauss-Jordan elimination of a positive definite system, whose last column is its right side. */
function solve(rows: number[][]): number[] {
  rows.forEach((_, pivot) => {
    const unit = (rows[pivot] ?? []).map((value, _, row) => value / (row[pivot] ?? 1));
    rows = rows.map((row, at) =>
      at === pivot ? unit : row.map((value, column) => value - (row[pivot] ?? 0) * (unit[column] ?? 0)),
    );
  });
  return rows.map((row) => row.at(-1) ?? 0);
}

/** Logistic regression by Newton's method. The first feature is the constant 1, whose weight is not regularised. */
export function fitLogistic(examples: Example[]): number[] {
  let weights = (examples[0]?.evidence ?? []).map(() => 0);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const system = weights.map((weight, row) => {
      const ridge = row === 0 ? 0 : RIDGE;
      return [...weights.map((_, column) => (row === column ? ridge : 0)), -ridge * weight];
    });
    for (const { evidence, isTaught, weight } of examples) {
      const probability = 1 / (1 + Math.exp(-logOdds(weights, evidence)));
      const terms = [
        ...evidence.map((value) => value * probability * (1 - probability)),
        Number(isTaught) - probability,
      ];
      system.forEach((sums, row) =>
        terms.forEach(
          (term, column) => (sums[column] = (sums[column] ?? 0) + weight * (evidence[row] ?? 0) * term),
        ),
      );
    }
    weights = solve(system).map((change, at) => (weights[at] ?? 0) + change);
  }
  return weights;
}

/** The temperature at which a softmax of the scores makes the right labels likeliest. */
export function fitTemperature(rankings: { scores: number[]; right: number }[]): number {
  const loss = (temperature: number) =>
    rankings.reduce((sum, { scores, right }) => {
      const odds = scores.map((score) => Math.exp(((scores[right] ?? 0) - score) / temperature));
      return sum + Math.log(odds.reduce((a, b) => a + b));
    }, 0);
  const grid = Array.from({ length: 60 }, (_, step) => 0.02 + 0.004 * step);
  const losses = grid.map(loss);
  return grid[losses.indexOf(Math.min(...losses))] ?? NaN;
}
