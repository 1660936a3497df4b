import { InputError } from '../errors.js';
import type { Family } from '../model.js';
import { checkRows, type Rows } from '../rows.js';
import type { Schema } from '../schema.js';
import type { ParcelArray } from './task.js';

/** The families that a task may meet, and what they need in order to compute. */
export interface Runtime<Context> {
  readonly families: readonly Family<object, Context>[];
  readonly context?: Context;
}

/** Rows from the values that a parcel holds. */
export function rowsIn(schema: Schema, values: ParcelArray | undefined): Rows {
  if (!(values instanceof Float64Array)) throw new InputError('A job has no rows.');
  const width = schema.variables.length;
  const rows = { count: Math.floor(values.length / width), width, values };
  checkRows(schema, rows);
  return rows;
}
