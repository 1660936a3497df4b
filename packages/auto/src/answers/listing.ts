import { InputError } from '@oade/core';
import { listOf, quote } from '@oade/core/internal';
import type { Table } from '@oade/tables';

/** A line about one row of a table. */
interface Line {
  /** From 1. */
  readonly row: number;
  readonly key?: string;
}

export type Field<Of> = {
  [Name in keyof Of & string]: Of[Name] extends string | number | undefined ? Name : never;
}[keyof Of & string];

export function checkKey({ columns }: Table, key?: string): void {
  if (key === undefined || columns.includes(key)) return;
  throw new InputError(
    `There is no column ${quote(String(key))} to name the rows by. The columns are ${listOf(columns)}.`,
  );
}

/** Lines as a table with another's separator and decimal mark: `row`, the key under its own name, and then the fields. */
export function listing<Of extends Line>(
  like: Table,
  lines: readonly Of[],
  fields: readonly Field<Of>[],
  key?: string,
): Table {
  const valuesOf = (field: keyof Of) => lines.map((line) => (line[field] as string | number | undefined) ?? null);
  const start = like.take([]).select([]).withColumn('row', valuesOf('row'));
  const table = fields.reduce((so, field) => so.withColumn(field, valuesOf(field)), start);
  if (key === undefined) return table;
  // It is added last, so that a key called `value` is the one to be renamed.
  const keyed = table.withColumn(key, valuesOf('key'));
  return keyed.select(['row', keyed.columns[keyed.columns.length - 1], ...fields]);
}
