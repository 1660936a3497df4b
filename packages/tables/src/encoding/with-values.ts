import { InputError } from '@oade/core';
import type { DecimalMark } from '../notation/number-parser.js';
import { type Cell, Cells } from '../table/cells.js';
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

/** Spells a model's values for one of its columns as this table writes that column. NaN is a blank. */
export function spellerIn(
  encoding: Encoding,
  table: Table,
  modelColumn: string | number,
): { spelled(value: number, round?: boolean): Cell; decimal: DecimalMark } {
  const parts = partsOf(table);
  const known = modelledColumn(encoding, modelColumn);
  const [{ name }, none] = [known, Cells.absent(0)];
  const column: Column = matchColumns(encoding, parts).get(name) ?? { name, heading: name, cells: none, head: none };
  const own = inOwnNotation(known, column, parts, encoding);
  const decimal = decimalOf(known, column, parts, encoding);
  return {
    spelled: (value, round = true) => (Number.isNaN(value) ? cellOf(null) : spell(own, value, { round, decimal })),
    decimal,
  };
}

/** The table with one more column, written as the table writes the column that the values belong to. */
export function withValues(encoding: Encoding, input: TableLike, added: ModelValues): Table {
  const { name, values, round = true } = added;
  const table = toTable(input);
  if (values.length !== table.rowCount)
    throw new InputError(`Expected ${table.rowCount} values, not ${values.length}.`);
  const { totalRows } = partsOf(table);
  const { spelled, decimal } = spellerIn(encoding, table, added.column);
  const cells = Array.from(values, (value, row) =>
    spelled(totalRows?.includes(row) ? Number.NaN : value, typeof round === 'function' ? round(row) : round),
  );
  return appendColumn(table, name, Cells.from(cells), decimal);
}
