export { drawBlanks } from './blanks/draw.js';
export { fitBlanks } from './blanks/fit.js';
export type { BlankModel } from './blanks/model.js';
export { parseBlanks } from './blanks/parse.js';
export type { Column } from './column.js';
export { findRules } from './finding/find.js';
export { type Purpose, withRules } from './model/with-rules.js';
export type { Rule } from './rule.js';
export { Rulebook, type Structure } from './rulebook.js';
