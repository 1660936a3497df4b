import { InputError } from '@oade/core';
import { quote } from '@oade/core/internal';
import type { Blanks } from '../notation/blanks.js';
import { type DateNotation, instantOf, isTimeOnly } from '../notation/date-notation.js';
import { readDate } from '../notation/date-numbers.js';
import { type DateOrder, needsOrder } from '../notation/date-parser.js';
import { type NumberNotation, readNumber, suitsUnit } from '../notation/number-notation.js';
import { plainNumberAt } from '../notation/number-parser.js';
import { CELL_TYPES, type Cells } from '../table/cells.js';
import { distinctOf, mapDistinct } from '../table/distinct.js';

/** A column's cells as numbers. */
export interface Scan {
  /** NaN for a blank or a stray. */
  readonly values: Float64Array;
  /** The rows whose cells are neither blank nor readable. */
  readonly strays: readonly number[];
  /** For each row that holds one of the column's states: its index among them. */
  readonly states?: ReadonlyMap<number, number>;
}

export const STRAY = Number.POSITIVE_INFINITY;

export function withoutStrays(values: Float64Array): Scan {
  const strays: number[] = [];
  for (let row = values.indexOf(STRAY); row >= 0; row = values.indexOf(STRAY, row)) {
    strays.push(row);
    values[row] = Number.NaN;
  }
  return { values, strays };
}

/** A number in another unit than the column's is a stray. */
export function scanNumbers(cells: Cells, notation: NumberNotation, blanks: Blanks): Scan {
  const { decimal } = notation;
  const values = new Float64Array(cells.length);
  const known = new Map<string, number>();

  function readSlowly(text: string): number {
    if (blanks.amongNumbers(text)) return Number.NaN;
    const number = readNumber(text, notation);
    return number && suitsUnit(number.unit, notation) ? number.value : STRAY;
  }

  for (let row = 0; row < cells.length; row++) {
    let value = plainNumberAt(cells, row, decimal);
    if (Number.isNaN(value) && !cells.isEmpty(row)) {
      const text = cells.type(row) === 'number' ? cells.text(row).replace(/[.,]/, decimal) : cells.text(row);
      value = known.get(text) ?? readSlowly(text);
      if (known.size < 10_000) known.set(text, value);
    }
    values[row] = blanks.numbers.length > 0 && blanks.numbers.includes(value) ? Number.NaN : value;
  }
  return withoutStrays(values);
}

export function unsettledOrder(column: string, example: string): InputError {
  return new InputError(
    `Column ${quote(column)}: nothing settles whether ${quote(example)} has the day or the month first.\n` +
      "Pass `dateOrder: 'dmy'` or `dateOrder: 'mdy'`.",
  );
}

export function scanDates(
  cells: Cells,
  name: string,
  order: DateOrder | undefined,
  notation: DateNotation,
  blanks: Blanks,
): Scan {
  // A typed date at midnight in UTC is written without its zone.
  const isTyped = cells.types?.includes(CELL_TYPES.indexOf('date'));
  const values = mapDistinct(distinctOf(cells), (text) => {
    if (blanks.amongNumbers(text)) return Number.NaN;
    const date = readDate(text, notation, order);
    if (!date && !order && !isTimeOnly(notation) && needsOrder(text)) throw unsettledOrder(name, text);
    if (!date) return STRAY;
    return isTyped ? date.seconds : instantOf(date, notation);
  });
  return withoutStrays(values);
}
