import type { Model, Rows } from '@oade/core';
import { listOf, range, rowOf } from '@oade/core/internal';
import { type Context, inContext, Surroundings } from '@oade/structure/internal';
import { type EncodedTable, type Encoding, encodeRows, type Table } from '@oade/tables';
import type { Fitted, Learned } from '../answers/answer.js';
import { beside } from '../held-to-rules.js';
import { lineupOf } from './lineup.js';

/** What a family's model is to the queries: one of the table's own columns. */
export const learnedFrom = (whole: Model, encoding: Encoding, context?: Context): Learned =>
  context
    ? { model: inContext(whole, context.calendars, 'alone'), encoding, whole, context }
    : { model: whole, encoding, whole };

/** A table as a query takes it. Where rows have neighbours, the model and the rows have the context's columns too. */
export interface View {
  readonly fitted: Fitted;
  readonly rows: Rows;
  readonly surroundings?: Surroundings;
  /** The indices of the context's columns. */
  readonly context: readonly number[];
}

/** The first so many columns of some rows. */
export function narrowed(rows: Rows, width: number): Rows {
  if (rows.width === width) return rows;
  const values = new Float64Array(rows.count * width);
  for (let row = 0; row < rows.count; row++) values.set(rowOf(rows, row).subarray(0, width), row * width);
  return { count: rows.count, width, values };
}

/** `target` is a column that `encoded` hides. A row's neighbours still show theirs. It adds a note if the table lacks a key. */
export function viewOf(fitted: Fitted, table: Table, encoded: EncodedTable, target?: string): View {
  const alone = { fitted, rows: encoded.rows, context: [] };
  const { neighbours } = fitted.learned.context ?? {};
  if (!neighbours || table.rowCount < 2) return alone;
  const { orderBy, groupBy, constants } = neighbours;
  if (target !== undefined && [orderBy, groupBy].includes(target)) return alone;
  const { schema } = fitted.learned.model;
  const indexOf = (name?: string): number => schema.variables.findIndex((variable) => variable.name === name);
  const lacking = [
    ...(orderBy !== undefined && encoded.names[indexOf(orderBy)] === undefined ? [orderBy] : []),
    ...(groupBy !== undefined && !table.columns.includes(groupBy) ? [groupBy] : []),
  ];
  if (lacking.length > 0) {
    encoded.notes.push({
      level: 'warning',
      message: `Without ${listOf(lacking)}, each row is taken alone, with no neighbours.`,
    });
    return alone;
  }
  const cells = target === undefined ? encoded.rows : encodeRows(fitted.encoding, table).rows;
  const surroundings = new Surroundings(schema, neighbours, lineupOf(table, schema, cells, neighbours), cells);
  const rows = surroundings.widened(range(cells.count));
  const column = indexOf(target);
  for (let row = 0; column >= 0 && row < cells.count; row++) {
    rows.values[row * rows.width + column] = constants.includes(column)
      ? surroundings.constantOf(row, column)
      : Number.NaN;
  }
  return { fitted: beside(fitted), rows, surroundings, context: range(rows.width).slice(cells.width) };
}
