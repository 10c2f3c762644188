export {
  align,
  alignScore,
  Arrow,
  cheapestAlignment,
  scoreTable,
  type Alignment,
  type CostedAlignment,
  type ScoreTable,
} from '../measures/align/align.js';
export { findAll, type FindOptions, type Occurrence } from '../measures/align/find.js';
export { indelDistance, lcs, lcsLength, levenshtein } from '../measures/align/distance.js';
export type {
  AlignOptions,
  LevenshteinOptions,
  LocalOptions,
  ScoringOptions,
} from '../measures/align/options.js';
export { alignmentText, editOperations, type EditOperation, type Pair } from '../measures/align/pairs.js';
export { Corpus, type NearPair, type Neighbor } from '../corpus/corpus.js';
export type { Constraint, ConstraintCallback } from '../measures/edit-model/constraint.js';
export * from '../measures/edit-model/model.js';
export type { ModelState, SavedEditModel } from '../measures/edit-model/saved.js';
export * from '../measures/cyclic/distance.js';
export type { CyclicOptions } from '../measures/cyclic/options.js';
export type {
  EmbeddedOptions,
  EmbeddingOptions,
  GenericMeasure,
  Language,
  Weights,
} from '../measures/embedding/options.js';
export * from '../measures/embedding/score.js';
export * from './gesture.js';
export * from '../ink/contour.js';
export type { GapWeightedOptions, KernelOptions, LengthOptions } from '../measures/string-kernels/options.js';
export * from '../measures/string-kernels/kernels.js';
export { Classifier, type ClassifierOptions, type Rule } from '../learn/classifier.js';
export type { Label, Preparation, Scores, ScoresOptions } from '../learn/data.js';
export * from '../learn/kernel.js';
export * from '../learn/statistics.js';
export * from '../learn/structure.js';
export * from '../learn/validation.js';
export * from '../corpus/parallel/matrix.js';
export type { Measure } from '../measures/measure.js';
export { paintLattice, type Canvas } from '../lattice/paint.js';
export type { Sequence } from '../sequence/alphabet.js';
export { commonSubsequenceCosts, type Costs, type CostsOptions } from '../sequence/costs.js';
export type { IgnoreOption } from '../sequence/folding.js';
export { angleTable, type Table } from '../sequence/table.js';
export * from '../measures/sum-over-paths/distance.js';
export * from '../measures/sum-over-paths/distribution.js';
export * from '../measures/sum-over-paths/graph.js';
export type {
  SimilarityOptions,
  SopOptions,
  StochasticOptions,
  ThetaOption,
} from '../measures/sum-over-paths/options.js';
