import { Blanks, naIsCode } from '../notation/blanks.js';
import { skippedRows } from './parts.js';
import { partsOf, type Table } from './table.js';

/** The texts of a column that the table has, without spaces around them. A blank or a row of totals has none. */
export function keysIn(table: Table, name: string): (string | undefined)[] {
  const parts = partsOf(table);
  const column = parts.columns[table.columns.indexOf(name)];
  const blanks = new Blanks(parts.settings.na);
  const isCode = !parts.settings.na && naIsCode(column.head.texts());
  const keys = column.cells
    .texts()
    .map((text) => (blanks.has(text) && !(isCode && text === 'NA') ? undefined : text.trim()));
  for (const row of skippedRows(parts, column)) keys[row] = undefined;
  return keys;
}

/** The indices of the rows that hold sums. */
export const totalRowsOf = (table: Table): readonly number[] => partsOf(table).totalRows ?? [];
