// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { deformer } from './model.js';
export type { DeformerOptions } from './options.js';
