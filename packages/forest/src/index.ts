// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { forest } from './family.js';
export type { ForestOptions } from './options.js';
