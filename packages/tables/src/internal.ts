// Shared among the @oade packages, which are released together. It may change in any release.

export { KINDS } from './encoding/encoding.js';
export { emptyCells, markBlanks } from './encoding/fill.js';
export { type ModelValues, withValues } from './encoding/with-values.js';
export { FORMATS } from './table/parts.js';
