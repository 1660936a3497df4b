import type { Intervals } from '@oade/core';
import { columnOf } from '@oade/core/internal';
import type { EncodedTable, Table } from '@oade/tables';
import { withValues } from '@oade/tables/internal';
import { type Fitted, shown } from './answer.js';

/** The table with `COL_low` and `COL_high` for a number or date, or `COL_prob` for a category. */
export function withInterval(
  { model, encoding }: Fitted,
  table: Table,
  { names, strays, skipped }: EncodedTable,
  intervals: Intervals,
  column: number,
  round = true,
): Table {
  const variable = model.schema.variables[column];
  const name = names[column] ?? variable.name;
  function cellsOf(field: 'low' | 'high' | 'probability'): Float64Array {
    const cells = columnOf(intervals[field], column);
    // A stray cell is kept as it was typed, so there is no guess to be sure of.
    for (const row of [...strays[column], ...skipped[column]]) cells[row] = Number.NaN;
    return cells;
  }
  if (variable.type === 'category') return table.withColumn(`${name}_prob`, cellsOf('probability').map(shown));
  const guesses = columnOf(intervals.rows, column);
  return (['low', 'high'] as const).reduce((extended, end) => {
    const values = cellsOf(end);
    // An end that is the guess itself is written as the guess is, or rounding could leave the guess outside.
    const isRounded = (row: number): boolean => round || values[row] !== guesses[row];
    return withValues(encoding, extended, { name: `${name}_${end}`, column, values, round: isRounded });
  }, table);
}
