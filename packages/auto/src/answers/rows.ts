import { InputError } from '@oade/core';
import { Table, type TableLike, toTable } from '@oade/tables';
import { isTick } from '@oade/tables/internal';
import { checkNames, indicesOf } from '../conditions.js';
import type { Fitted, Row } from './answer.js';

export const isTable = (input: TableLike | Row): input is TableLike =>
  input instanceof Table || Array.isArray(input) || typeof (input as Row | undefined)?.getChildAt === 'function';

/** One row as a table with all of the model's columns, so that none counts as missing. */
export function tableOfRow({ model, encoding }: Fitted, row: Row): Table {
  if (typeof row !== 'object' || row === null) throw new InputError("Expected a row, such as { island: 'Dream' }.");
  checkNames(encoding, Object.keys(row));
  // In a tick box, an empty cell is an answer. One that the row leaves out is not known.
  const ticks = new Set(encoding.columns.filter(isTick).map(({ name }) => name));
  const unknown = model.schema.variables.map(({ name }) => [name, ticks.has(name) ? 'NA' : null]);
  return toTable([{ ...Object.fromEntries(unknown), ...row }]);
}

/** The schema's index of a column to predict. */
export function targetIndex({ model, encoding }: Fitted, target: string): number {
  if (typeof target !== 'string') throw new InputError("Name the target column, such as 'species'.");
  checkNames(encoding, [target]);
  const [column] = indicesOf(model.schema, [target]);
  if (column !== undefined) return column;
  throw new InputError(`Column ${JSON.stringify(target)} is not modelled, so it cannot be predicted.`);
}
