import { InputError } from '@oade/core';
import { Cells } from '../table/cells.js';
import type { Column } from '../table/parts.js';
import { appendColumn, partsOf, type Table } from '../table/table.js';
import { type TableLike, toTable } from '../table/to-table.js';
import { cellOf } from '../table/values.js';
import type { Encoding } from './encoding.js';
import { inOwnNotation } from './own-notation.js';
import { decimalOf, matchColumns } from './read-column.js';
import { modelledColumn } from './single-values.js';
import { spell } from './spell.js';

/** A model's numbers for one of its columns, such as predictions of it. */
export interface ModelValues {
  /** The name of the new column. */
  readonly name: string;
  /** The model's column that they are values of: a name, or an index into the schema. */
  readonly column: string | number;
  /** One for each row. NaN is a blank. */
  readonly values: ArrayLike<number>;
  /** Whether numbers are put on the column's grid, for all rows or for each. True by default. */
  readonly round?: boolean | ((row: number) => boolean);
}

/** The table with one more column, written as the table writes the column that the values belong to. */
export function withValues(encoding: Encoding, input: TableLike, added: ModelValues): Table {
  const { name, values, round = true } = added;
  const table = toTable(input);
  if (values.length !== table.rowCount)
    throw new InputError(`Expected ${table.rowCount} values, not ${values.length}.`);
  const parts = partsOf(table);
  const known = modelledColumn(encoding, added.column);
  const none = Cells.absent(0);
  const column: Column = matchColumns(encoding, parts).get(known.name) ?? {
    name,
    heading: name,
    cells: none,
    head: none,
  };
  const own = inOwnNotation(known, column, parts, encoding);
  const decimal = decimalOf(known, column, parts, encoding);
  const cells = Array.from(values, (value, row) =>
    Number.isNaN(value) || parts.totalRows?.includes(row)
      ? cellOf(null)
      : spell(own, value, { round: typeof round === 'function' ? round(row) : round, decimal }),
  );
  return appendColumn(table, name, Cells.from(cells), decimal);
}
