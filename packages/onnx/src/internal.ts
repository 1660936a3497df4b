// For oade's own packages. It may change in any release.

export { findBins } from './histograms.js';
export { exporterOf } from './mixture-of-models.js';
export { expectationLines, interleave, logSigmoid } from './model-graph.js';
