export { type CompareOptions, type Comparison, compare } from './compare.js';
export type { Difference } from './finding.js';
