// Small helpers that the @oade packages share. They may change in any release.

export { memoryLimit } from '#memory';
export { invertCdf, mixture, pointMass } from './distribution.js';
export { ENSEMBLE, isAnyOrder, type Leaf, leavesOf, mapLeaves, memberWeights } from './ensemble.js';
export {
  binOf,
  edgesFit,
  fitHistogram,
  type Histogram,
  histogramDistribution,
  positionOf,
  tailedQuantiles,
  tailsOf,
} from './histogram.js';
export { checkComplete, checkFit, type Split, splitRows } from './holdout.js';
export { Html, html } from './html.js';
export { clamp, GOLDEN_STEP, logSigmoid, logSumExp, normalizeLogs, range, singlePrecision, startsOf } from './math.js';
export { checkFitSize, checkSampleSize } from './memory/guards.js';
export { encodeVersioned, restoreModel } from './model-file/model-file.js';
export { momentsOf } from './moments.js';
export { meanGiven, sweep } from './normal/conditioning.js';
export { fitNormal } from './normal/fit.js';
export { logNormalCdf, logNormalPdf, normalQuantile } from './normal/standard.js';
export { type PixelGrid, pixelGrid } from './pixel-grid.js';
export { breathe, checkIn, finished, watchedChunks, watchedItems, within } from './progress.js';
export { bestGuess } from './queries/impute.js';
export { marginalsOf, referenceOf } from './queries/oddness/reference.js';
export { type Component, groupBy, partsOf } from './queries/parts.js';
export { reasonsFor } from './queries/reasons.js';
export { listOf, quote, quoteUpTo } from './quoting.js';
export { checkRowCount, checkRows, chunksOf, columnOf, rowOf } from './rows.js';
export { type ContextRole, checkSchema, gridOf, isBinary, ownWidth, STATE_PLACES, snapToGrid } from './schema.js';
export { Stack } from './stack.js';
export {
  type ByState,
  byState,
  intervalAround,
  ORDINARY,
  ordinaryCells,
  ordinaryPart,
  stateCount,
  statePoints,
  stateReader,
} from './states.js';
export { CHECKS_PER_FIT } from './training.js';
export {
  checkUnchanged,
  type OptionRules,
  realNumber,
  resolveOptions,
  SEED_RULE,
  validate,
  wholeNumber,
} from './validate.js';
export { reordered, type Waits } from './waits.js';
export { allFinite, concatenate } from './weights.js';
export { isZone, offsetIn } from './zones.js';
