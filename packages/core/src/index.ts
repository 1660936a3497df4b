export { type CellDistribution, invertCdf } from './distribution.js';
export { ensemble } from './ensemble.js';
export { InputError, TrainingError } from './errors.js';
export { binOf, edgesFit, fitHistogram, type Histogram, histogramDistribution, positionOf } from './histogram.js';
export { checkFit, type Fold, holdOut } from './holdout.js';
export { clamp, logSumExp, normalizeLogs, range } from './math.js';
export type {
  Autoregressive,
  CellReader,
  Condition,
  Conditioner,
  Ensemble,
  Exporter,
  Family,
  FitResult,
  Model,
  ModelState,
} from './model.js';
export { decodeModel, encodeModel } from './model-file/model-file.js';
export {
  bestGuess,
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
export type { Accuracy, Bound, QueryOptions } from './queries/particles.js';
export { type Component, partsOf } from './queries/parts.js';
export { type Prediction, type PredictOptions, predict } from './queries/predict.js';
export { complete, type SampleOptions, sample } from './queries/sample.js';
export { type Observation, type RowStream, streamRow } from './queries/stream.js';
export { Random } from './random.js';
export { blankRows, checkRows, columnOf, type Rows, rowsFrom, sliceRows, takeRows } from './rows.js';
export {
  binarySchema,
  type CategoryVariable,
  type ImageShape,
  isBinary,
  type NumberVariable,
  type Schema,
  snapToGrid,
  type Variable,
} from './schema.js';
export type { Effort, FitControl, Progress, StopReason, TrainingReport } from './training.js';
export { type OptionRules, realNumber, resolveOptions, validate, wholeNumber } from './validate.js';
export { allFinite, type WeightArray, type Weights } from './weights.js';
