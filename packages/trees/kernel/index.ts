// AssemblyScript. `build.mjs` compiles it, and ../src/kernel.ts declares what it exports.
export { BYTE_TABLE, subtract, sumBits, sumCodes } from './histograms';
export { advance, partition } from './rows';
export { addTrees } from './scores';
export { searchBits, searchLevels, searchThresholds } from './splits';
