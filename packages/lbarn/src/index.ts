// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { lbarn } from './family.js';
export { type GrownLbarn, growLbarn } from './grow.js';
export { variableImportance } from './importance.js';
export type { LbarnOptions } from './options.js';
export { lbarnTask } from './task.js';
