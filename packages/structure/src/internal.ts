// Shared among the @oade packages, which are released together. It may change in any release.

export { drawBlanks } from './blanks/draw.js';
export { fitBlanks } from './blanks/fit.js';
export type { BlankModel } from './blanks/model.js';
export { parseBlanks } from './blanks/parse.js';
export { quote } from './declared/cursor.js';
export { type DeclaredRule, declareRule } from './declared/declare.js';
export type { RuleContext } from './declared/scope.js';
export { columnsOf } from './expression.js';
export { faultsOf, vouchingFor } from './faults.js';
export { reconciled } from './finding/contradictions.js';
export { ruledFamily } from './model/family.js';
export { chancesOfBreaking } from './model/scoring.js';
export { parseRules } from './parse-rules.js';
