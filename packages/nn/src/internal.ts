// Shared among the @oade packages, which are released together. It may change in any release.

export { ACTIVATION_RULE, ACTIVATIONS } from './activations.js';
export { type Split, shuffledBatches, splitRows, stackBatches, validationDraws } from './batches.js';
export { standardize } from './normalization.js';
export { stack, stacked, unstack } from './parameters.js';
export {
  DAMPED_TRAINING,
  defaultTraining,
  PLAIN_TRAINING,
  TRAINING_RULES,
  trainingPlan,
  withEffort,
} from './recipe.js';
