import type { QueryOptions } from '@oade/core';
import { isAnyOrder } from '@oade/core/internal';
import { type Cell, type Table, type TableLike, toTable } from '@oade/tables';
import { findAll } from '../answers/check.js';
import { isNearlyCertain } from '../mending/fixes.js';
import { TableModel } from '../table-model.js';

const LISTED = 25;

/** A line of `check`. */
export interface SuspectCell {
  /** From 1. */
  readonly row: number;
  readonly column: string;
  readonly value: string;
  readonly expected: string;
  readonly surprise: number;
  readonly rule?: string;
  readonly because?: string;
  /** Its likely slip. `clean` applies one that is sure. */
  readonly fix?: {
    readonly changes: readonly { readonly column: string; readonly cell: Cell; readonly reason: string }[];
    readonly isSure: boolean;
  };
}

export interface Suspects {
  readonly checkedRows: number;
  /** How many of those have a suspect cell. */
  readonly count: number;
  /** The worst. */
  readonly cells: readonly SuspectCell[];
}

/** What `check` lists, as objects. With `why`, a model that answers exactly gives its reasons. */
export async function listSuspects(
  model: TableModel,
  table: TableLike,
  options: QueryOptions & { readonly why?: boolean } = {},
): Promise<{ cells: SuspectCell[]; approximate: boolean }> {
  const fitted = TableModel.fittedOf(model);
  const why = options.why && isAnyOrder(fitted.model);
  const { findings, approximate } = await findAll(fitted, [toTable(table)], { ...options, why });
  const cells = findings.map(({ row, column, value, expected, surprise, rule, because, fix }) => ({
    ...{ row, column, value, expected, surprise },
    ...(rule && { rule }),
    ...(because && { because }),
    ...(fix && { fix: { changes: fix.changes, isSure: isNearlyCertain(fix) } }),
  }));
  return { cells, approximate };
}

export async function findSuspects(
  model: TableModel,
  table: Table,
  indices: readonly number[],
  query: QueryOptions,
): Promise<Suspects> {
  const { cells } = await listSuspects(model, table.take(indices), query);
  return {
    checkedRows: indices.length,
    count: cells.length,
    cells: cells.slice(0, LISTED).map((cell) => ({ ...cell, row: table.firstRow + indices[cell.row - 1] + 1 })),
  };
}
