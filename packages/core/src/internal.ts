// Shared among the @oade packages, which are released together. It may change in any release.

export { invertCdf } from './distribution.js';
export { binOf, edgesFit, fitHistogram, type Histogram, histogramDistribution, positionOf } from './histogram.js';
export { checkFit, type Fold, holdOut } from './holdout.js';
export { clamp, logSumExp, normalizeLogs, range } from './math.js';
export { bestGuess } from './queries/impute.js';
export { type Component, partsOf } from './queries/parts.js';
export { checkRows, columnOf } from './rows.js';
export { isBinary, snapToGrid } from './schema.js';
export { type OptionRules, realNumber, resolveOptions, validate, wholeNumber } from './validate.js';
export { allFinite } from './weights.js';
