export { type BinnedTable, type BinningOptions, binTable } from './binning/table.js';
export { type Booster, type Growth, openBooster } from './boosting/booster.js';
export { type EntropyEstimator, openEntropyEstimator } from './boosting/entropy.js';
export { BOOSTING_RULES, type BoostingOptions } from './boosting/options.js';
export { boostingTask } from './boosting/task.js';
export { type BoostedTrees, loadTrees, saveTrees } from './saved.js';
export { treesModel } from './scoring/model.js';
export { MAX_LEAVES, type Tree, unpack as unpackTrees } from './tree.js';
