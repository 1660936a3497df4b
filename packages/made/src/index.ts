// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { made } from './model.js';
export type { MadeOptions } from './options.js';
