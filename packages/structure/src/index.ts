export type { Column } from './column.js';
export { findRules } from './finding/find.js';
export { type Purpose, withRules } from './model/with-rules.js';
export type { Rule } from './rule.js';
export { Rulebook, type Structure } from './rulebook.js';
