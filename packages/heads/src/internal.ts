// Shared among the @oade packages, which are released together. It may change in any release.

export { paddedLength, wholeBatch } from './batch-size.js';
export { type Columns, columnsOf } from './columns.js';
export {
  batchRowsFor,
  checkShapes,
  conditionerOf,
  everything,
  forward,
  type Layouts,
  type Network,
  type Picker,
} from './conditioner.js';
export { fixedOrderFamily, type Objective, type Profiled } from './fixed-order.js';
export { type InputLayout, inputLayout } from './inputs.js';
export { normal, normalQuantile } from './kernels.js';
export { firstBias, firstLayer, firstWeight, lastBias, lastLayer, lastWeight } from './layers.js';
export { linearBase } from './linear-base.js';
export { fitLinearBase, linearTerms } from './linear-fit.js';
export { maskedBatch } from './masked-batch.js';
export { HEAD_RULES } from './options.js';
export { type Group, type Grouping, type OutputLayout, outputLayout, sumLogProbs } from './outputs.js';
export { type PixelHead, pixelGrid, pixelHead } from './pixel.js';
export { checkSaved } from './profile.js';
