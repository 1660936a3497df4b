// Shared among the @oade packages, which are released together. It may change in any release.

export { columnsOf } from './expression.js';
export { faultsOf, vouchingFor } from './faults.js';
export { ruledFamily } from './model/family.js';
export { chancesOfBreaking } from './model/scoring.js';
export { parseRules } from './parse-rules.js';
