// Shared among the @oade packages, which are released together. It may change in any release.

export { logShareOfPool } from './encoding/encode.js';
export { fileVersionOf, isTick, KINDS, modelledColumns } from './encoding/encoding.js';
export { exactIn } from './encoding/exact.js';
export { decodeSample, emptyCells, markBlanks } from './encoding/fill.js';
export { withReach } from './encoding/reach.js';
export { withoutTotals } from './encoding/read-column.js';
export { pointOfState } from './encoding/states.js';
export { type ModelValues, withValues } from './encoding/with-values.js';
export { listOf, quote } from './messages.js';
export { isTimeOnly } from './notation/date-notation.js';
export { FORMATS } from './table/parts.js';
export { keysIn } from './table/row-keys.js';
