export { InputError, type Progress, TrainingError } from '@oade/core';
export {
  type ColumnSummary,
  type Kind,
  type Note,
  type ReadOptions,
  readTable,
  readTableChunks,
  serializeTable,
  type Table,
  type TableLike,
  toTable,
  type WriteOptions,
  writeTable,
} from '@oade/tables';
export type { Answer, JobQueryOptions, Row, TableAnswer } from './answers/answer.js';
export type { Checked } from './answers/check.js';
export type { CheckOptions } from './answers/findings.js';
export type { ImputeOptions } from './answers/impute.js';
export type { Candidate, Next, NextOptions } from './answers/next.js';
export type { Prediction, PredictOptions } from './answers/predict.js';
export type { ReadValue } from './answers/read-value.js';
export type { SampleOptions } from './answers/sample.js';
export type { LogProbOptions, Scores } from './answers/scores.js';
export type { CellObservation, CellStream } from './answers/stream.js';
export type { Range } from './conditions.js';
export type { FamilyName } from './families.js';
export { type FitOptions, fit } from './fit.js';
export { load, loadAny, type ModelInput } from './load.js';
export type { Cleaned, CleanOptions } from './mending/clean.js';
export type { CategoryPrediction, DatePrediction, NumberPrediction } from './prediction.js';
export { rulesOf } from './rules.js';
export type { RuntimeOptions } from './runtime.js';
export type { HeldOut, Summary } from './summary.js';
export type { TableModel } from './table-model.js';
export type { ExportOptions } from './table-onnx.js';
