export {
  align,
  alignScore,
  Arrow,
  cheapestAlignment,
  scoreTable,
  type Alignment,
  type CostedAlignment,
  type ScoreTable,
} from './align/align.js';
export { indelDistance, lcs, lcsLength, levenshtein } from './align/distance.js';
export type { AlignOptions, LevenshteinOptions, LocalOptions } from './align/options.js';
export { alignmentText, editOperations, type EditOperation, type Pair } from './align/pairs.js';
export { Corpus, type Neighbor } from './corpus.js';
export type { Constraint, ConstraintCallback } from './csm/constraint.js';
export { EditModel } from './csm/model.js';
export type { ModelState, SavedEditModel } from './csm/saved.js';
export type { TrainingOptions, TrainingProgress } from './csm/training.js';
export * from './cyclic/distance.js';
export type { CyclicOptions } from './cyclic/options.js';
export type { EmbeddedOptions, EmbeddingOptions, Language, Weights } from './embed/options.js';
export * from './embed/score.js';
export * from './gesture.js';
export * from './ink/contour.js';
export type { GapWeightedOptions, KernelOptions, LengthOptions } from './kernel-options.js';
export * from './kernels.js';
export { Classifier, type ClassifierOptions, type Rule } from './learn/classifier.js';
export type { Label, Preparation, Scores, ScoresOptions } from './learn/data.js';
export * from './learn/kernel.js';
export * from './learn/statistics.js';
export * from './learn/structure.js';
export * from './learn/validation.js';
export * from './parallel/matrix.js';
export type { Measure } from './measure.js';
export { paintLattice, type Canvas } from './paint.js';
export type { Sequence } from './sequence/alphabet.js';
export { commonSubsequenceCosts, type Costs } from './sequence/costs.js';
export { angleTable, type Table } from './sequence/table.js';
export * from './sop/distance.js';
export * from './sop/distribution.js';
export * from './sop/graph.js';
export type { SopOptions, StochasticOptions, ThetaOption } from './sop/options.js';
