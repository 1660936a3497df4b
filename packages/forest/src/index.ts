// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { forest } from './family.js';
export { MOST_COLUMNS } from './layout.js';
export type { ForestOptions } from './options.js';
export { forestTask } from './task.js';
