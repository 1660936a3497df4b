// Shared among the @oade packages, which are released together. It may change in any release.

export type { ExportedColumn } from './columns.js';
export { featuresOf } from './features.js';
export { binsOf, portableHistograms } from './histograms.js';
export { logSigmoid } from './kernels.js';
export { cellLogProbs } from './likelihoods.js';
export { levelsOf, pixelLogProbs, unitsOf } from './pixels.js';
export { type Block, type Portable, placesIn, startsOf } from './portable.js';
