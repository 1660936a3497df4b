import type { Note } from '../messages.js';
import type { Blanks } from '../notation/blanks.js';
import type { DateOrder } from '../notation/date-parser.js';
import type { DecimalMark } from '../notation/number-parser.js';
import type { CellType } from '../table/cells.js';
import type { Column } from '../table/parts.js';
import type { Kind } from './encoding.js';
import type { Place } from './identifiers.js';

/** A column, and all that bears on its kind. */
export interface Subject {
  readonly column: Column;
  readonly place: Place;
  readonly decimal: DecimalMark;
  readonly blanks: Blanks;
  /** Some cells that are not blank, from the whole length of the column. */
  readonly examples: readonly string[];
  readonly type: CellType;
  readonly forced?: Kind;
  readonly markers: boolean;
  readonly dateOrder: () => DateOrder | undefined;
  readonly notes: Note[];
}
