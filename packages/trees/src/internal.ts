// Extremely randomised trees, for @oade/forest. It may change in any release.

export { bag, lendingTree, type Targets } from './random/bag.js';
export { boost, paddedWidth } from './random/boost.js';
export { Completer } from './random/completer.js';
export { type Examples, type Learnt, Nursery, type TreeShape } from './random/nursery.js';
export { packTrees, unpackTrees } from './random/packing.js';
export { TreeReader } from './random/reader.js';
export { joinTrees, rootsOf, scaleTrees, type TreeList, valuesOf } from './random/tree-list.js';
