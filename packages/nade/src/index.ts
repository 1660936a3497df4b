// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { nade } from './fixed/model.js';
export type { NadeOptions } from './fixed/options.js';
export { orderlessNade } from './orderless/model.js';
export type { OrderlessNadeOptions } from './orderless/options.js';
