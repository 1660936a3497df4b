import type { QueryOptions } from '@oade/core';
import { range } from '@oade/core/internal';
import type { Table } from '@oade/tables';
import type { TableModel } from '../table-model.js';

const LISTED = 25;

export interface Suspects {
  readonly checkedRows: number;
  /** How many of those have a suspect cell. */
  readonly count: number;
  /** The worst, as `check` lists them. */
  readonly cells: readonly {
    readonly row: number;
    readonly column: string;
    readonly value: string;
    readonly expected: string;
    readonly surprise: number;
  }[];
}

export async function findSuspects(
  model: TableModel,
  table: Table,
  indices: readonly number[],
  query: QueryOptions,
): Promise<Suspects> {
  const { table: found } = await model.check(table.take(indices), query);
  const worst = found.slice(0, LISTED);
  const numbers = worst.select(['row', 'surprise']).toObjects();
  const cells = range(worst.rowCount).map((k) => ({
    row: table.firstRow + indices[Number(numbers[k].row) - 1] + 1,
    column: worst.cell(k, 'column'),
    value: worst.cell(k, 'value'),
    expected: worst.cell(k, 'expected'),
    surprise: Number(numbers[k].surprise),
  }));
  return { checkedRows: indices.length, count: found.rowCount, cells };
}
