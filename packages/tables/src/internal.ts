// Shared among the @oade packages, which are released together. It may change in any release.

export { logShareOfPool } from './encoding/encode.js';
export {
  type DateColumn,
  fileVersionOf,
  isTick,
  KINDS,
  type LabelColumn,
  type ModelledColumn,
  modelledColumns,
  type NumberColumn,
} from './encoding/encoding.js';
export { asTyped, exactIn } from './encoding/exact.js';
export { decodeSample, emptyCells, markBlanks } from './encoding/fill.js';
export { isOnGrid, resolutionOf, sampleOf } from './encoding/grid.js';
export { withReach } from './encoding/reach.js';
export { namesIn, withoutTotals } from './encoding/read-column.js';
export { wordFor } from './encoding/spell.js';
export { findState, pastStates, placed, pointOfState } from './encoding/states.js';
export { spellerIn, withValues } from './encoding/with-values.js';
export { inWords, plural } from './messages.js';
export { isTimeOnly } from './notation/date-notation.js';
export { dateSlips, unreadableDateSlips } from './slips/dates.js';
export { isUnrounded, looksLikeMarker, numberSlips, unreadableNumberSlips } from './slips/numbers.js';
export { readIn } from './slips/read-typed.js';
export { MARKER, MISTAKES, merged, type Slip } from './slips/slip.js';
export { spellingOf } from './slips/spellings.js';
export { FORMATS } from './table/parts.js';
export { countRepeats, firstOfEach } from './table/repeats.js';
export { keysIn, totalRowsOf } from './table/row-keys.js';
export { commonest, countsOf } from './tally.js';
export { fixedCellsIn } from './write/fixed-cells.js';
