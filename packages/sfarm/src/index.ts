// Enough of @oade/core to fit, score and sample with this package alone.
export { binarySchema, logProb, rowsFrom, sample } from '@oade/core';
export { type BoundOptions, type LikelihoodBound, likelihoodBound } from './likelihood-bound.js';
export { sfarm } from './model.js';
export type { SfarmOptions } from './options.js';
export { type StepOptions, sampleInSteps } from './sample-in-steps.js';
