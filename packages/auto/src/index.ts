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
export type { FamilyName } from './families.js';
export { type FitOptions, fit } from './fit.js';
export { load, type ModelInput } from './load.js';
export type { CategoryPrediction, DatePrediction, NumberPrediction } from './prediction.js';
export type { RuntimeOptions } from './runtime.js';
export type { HeldOut, Summary } from './summary.js';
export type {
  Answer,
  ImputeOptions,
  LogProbOptions,
  Prediction,
  SampleOptions,
  Scores,
  TableAnswer,
  TableModel,
} from './table-model.js';
