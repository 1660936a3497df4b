export { type FitIdentity, openCheckpoint } from './checkpoint/open.js';
export type { CellDistribution } from './distribution.js';
export { ensemble } from './ensemble.js';
export { InputError, TrainingError } from './errors.js';
export type { Checkpoint } from './jobs/task.js';
export type {
  Autoregressive,
  CellReader,
  Condition,
  Conditioner,
  Ensemble,
  Evidence,
  Exporter,
  Family,
  FitResult,
  Folds,
  Model,
  ModelState,
} from './model.js';
export { decodeModel, encodeModel } from './model-file/model-file.js';
export { complete, type SampleOptions } from './queries/complete.js';
export {
  type Completion,
  type IntervalOptions,
  type Intervals,
  impute,
  imputeWithIntervals,
} from './queries/impute.js';
export { type Candidate, type Information, type InformationOptions, information } from './queries/information.js';
export { type LogProbOptions, type LogProbs, logProb } from './queries/log-prob.js';
export { type OutlierScores, outlierScores } from './queries/oddness/odd-rows.js';
export { type CellSurprises, cellSurprises } from './queries/oddness/wrong-cells.js';
export type { Accuracy, QueryOptions } from './queries/particles.js';
export { type Prediction, type PredictOptions, predict } from './queries/predict.js';
export { sample } from './queries/sample.js';
export { type Observation, type RowStream, streamRow } from './queries/stream.js';
export { Random } from './random.js';
export { blankRows, type Rows, rowsFrom, sliceRows, takeRows } from './rows.js';
export {
  type Bound,
  binarySchema,
  type CategoryVariable,
  type ImageShape,
  type NumberVariable,
  type Schema,
  type StatePlace,
  type Variable,
} from './schema.js';
export type { Effort, FitControl, Progress, StopReason, TrainingReport } from './training.js';
export type { WeightArray, Weights } from './weights.js';
