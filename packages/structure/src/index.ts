export type { Column } from './column.js';
export { reconciled } from './contradictions.js';
export { type DeclaredRule, declareRule } from './declared/declare.js';
export type { RuleContext } from './declared/scope.js';
export { findRules } from './find.js';
export { type Purpose, withRules } from './model/with-rules.js';
export { parseRules } from './parse-rules.js';
export type { Rule } from './rule.js';
export { Rulebook, type Structure } from './rulebook.js';
