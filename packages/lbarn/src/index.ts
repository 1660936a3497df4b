// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { variableImportance } from './importance.js';
export { type GrownLbarn, growLbarn, lbarn, lbarnTask } from './model.js';
export type { LbarnOptions } from './options.js';
