// AssemblyScript. `build.mjs` compiles it, and ../src/kernel.ts declares what it exports.

export { addSteps, classErrors, classGradients, classSteps, subtractLeaves, sumOfSquares } from './gradients';
export { BYTE_TABLE, subtract, sumBits, sumCodes } from './histograms';
export { addEntries, findLeaves, meanEntries, shareEntries } from './leaves';
export { addMoments, completeRow, invert } from './normal';
export { drawExamples, seedRandom } from './random';
export { growTree, useExamples } from './random-trees';
export { advance, partition } from './rows';
export { addTrees } from './scores';
export { searchBits, searchLevels, searchThresholds } from './splits';
