export { realNumber, wholeNumber } from '@oade/core/internal';
export type { FitRequest, NeuralDefinition, Objective, Prepared, Rules, Stage } from './definition.js';
export { neuralFamily, variantOf } from './family.js';
export { type Columns, columnsOf } from './layouts/columns.js';
export { type InputLayout, stateFeatures } from './layouts/inputs.js';
export { type Group, type Grouping, type OutputLayout, sumLogProbs } from './layouts/outputs.js';
export { networkModel, sharedEnsemble } from './models.js';
export {
  everything,
  firstBias,
  firstLayer,
  firstWeight,
  forward,
  lastBias,
  lastLayer,
  lastWeight,
  type Network,
  type Picker,
} from './network.js';
export { maskedObjective } from './objectives/masked.js';
export { wholeRowObjective } from './objectives/whole-rows.js';
export {
  ACTIVATION_RULE,
  DAMPED_TRAINING,
  defaultOptions,
  type NeuralOptions,
  PLAIN_TRAINING,
  type SharedOptions,
  withEffort,
} from './options.js';
export { paddedLength, programsOf, wholeBatch } from './programs.js';
export type { Blueprint, Masking, Scope, Trained } from './scope.js';
export { usualValidationDraws } from './training/stage.js';
