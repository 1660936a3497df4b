import type { ModelledColumn } from '../encoding/encoding.js';
import { findLabel } from '../encoding/labels.js';
import { readDate } from '../notation/date-numbers.js';
import { readNumber } from '../notation/number-notation.js';

/** What a text would be in another column than its own: a number, a date's seconds, or the index of a label. */
export function readIn(column: ModelledColumn, text: string): number | undefined {
  if (column.kind === 'number') return readNumber(text, column.notation)?.value;
  if (column.kind === 'date') return readDate(text, column.notation, column.order)?.seconds;
  return findLabel(column, text);
}
