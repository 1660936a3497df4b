import type { Rows, Schema } from '@oade/core';
import { columnOf, ordinaryCells } from '@oade/core/internal';
import { type Keys, Lineup } from '@oade/structure/internal';
import type { Table } from '@oade/tables';
import { keysIn } from '@oade/tables/internal';

/** A number for each key, from 0. A row without one is a group of its own. */
export function numbered(keys: readonly (string | undefined)[]): Int32Array {
  const numbers = new Map<string | number, number>();
  return Int32Array.from(keys, (key, row) => {
    if (!numbers.has(key ?? row)) numbers.set(key ?? row, numbers.size);
    return numbers.get(key ?? row) as number;
  });
}

export function timesIn({ variables }: Schema, rows: Rows, orderBy: string): Float64Array {
  const column = variables.findIndex(({ name }) => name === orderBy);
  return ordinaryCells(variables[column], columnOf(rows, column));
}

/** `rows` are the table's, in the schema's columns. */
export function lineupOf(table: Table, schema: Schema, rows: Rows, { orderBy, groupBy }: Keys): Lineup {
  return new Lineup({
    times: orderBy === undefined ? undefined : timesIn(schema, rows, orderBy),
    groups: groupBy === undefined ? new Int32Array(rows.count) : numbered(keysIn(table, groupBy)),
  });
}
