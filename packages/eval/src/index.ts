export { type IndependentOptions, independent } from './baselines/independent.js';
export type { Estimate } from './estimate.js';
export { type LogLikelihood, meanLogLikelihood } from './likelihood.js';
