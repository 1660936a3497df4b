export { ACTIVATIONS, type ActivationName } from './activations.js';
export { attention, causalAttention, type Memory, mergeHeads, splitHeads } from './attention.js';
export { type ConvolutionOptions, convolution, downsample, groupNorm, upsample } from './convolution.js';
export { embedding } from './embedding.js';
export { fixed, type Initializer, orthogonal, scaledUniform, zeros } from './initializers.js';
export { type DenseOptions, type Dropout, dense, dropout } from './layers.js';
export { muon } from './muon.js';
export { layerNorm, standardize } from './normalization.js';
export { type Batch, type Inputs, type Loss, meanLoss } from './objective.js';
export {
  type AdadeltaOptions,
  type AdagradOptions,
  type AdamWOptions,
  adadelta,
  adagrad,
  adamW,
  type NesterovOptions,
  nesterov,
  type Optimizer,
} from './optimizers.js';
export { bindWeights, initialWeights, type Params } from './parameters.js';
export { constantRate, cosineDecay, linearDecay, type Schedule, withWarmup } from './schedules.js';
export { type Resumption, type TrainOptions, type TrainResult, train } from './train.js';
export type { TrainingOptions } from './training-options.js';
