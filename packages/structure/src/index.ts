export type { Column } from './column.js';
export { findRules } from './find.js';
export type { Rule } from './rule.js';
