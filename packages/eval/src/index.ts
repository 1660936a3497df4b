export { auroc } from './auroc.js';
export { type BernoulliMixtureOptions, bernoulliMixture } from './baselines/bernoulli-mixture.js';
export { type FullGaussianOptions, fullGaussian } from './baselines/full-gaussian.js';
export { type FvsbnOptions, fvsbn } from './baselines/fvsbn.js';
export { type IndependentOptions, independent } from './baselines/independent.js';
export { type Comparison, pairedComparison } from './comparison.js';
export { cumulativeLogLikelihood } from './cumulative.js';
export { type Estimate, estimateMean } from './estimate.js';
export { type KFold, type KFoldOptions, kFold } from './k-fold.js';
export { bitsPerDimension, type LogLikelihood, meanLogLikelihood } from './likelihood.js';
export { weighMixture } from './mixture.js';
export { type Neighbour, nearestNeighbours } from './neighbours.js';
export { type Spread, type SpreadOptions, spreadOverOrders } from './spread.js';
export {
  centralCoverage,
  type Guess,
  intervalCoverage,
  type Rank,
  type ReliabilityBin,
  reliability,
} from './tasks/calibration.js';
export { type ColumnLoss, type Imputation, type ImputationLoss, imputationLoss } from './tasks/imputation.js';
export { type Analysis, type Pooled, poolAnalyses } from './tasks/pooling.js';
export { copying, detection, type Synthesis } from './tasks/synthesis.js';
export { type Suspect, scoreSuspects, type WrongCellScores } from './tasks/wrong-cells.js';
