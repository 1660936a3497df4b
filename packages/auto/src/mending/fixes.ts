import type { QueryOptions, Rows } from '@oade/core';
import { quote, range, rowOf } from '@oade/core/internal';
import type { Cell, EncodedTable, Table } from '@oade/tables';
import { asTyped, spellerIn } from '@oade/tables/internal';
import type { Fitted } from '../answers/answer.js';
import { suspectSurprise } from '../answers/oddness.js';
import type { View } from '../context/view.js';
import { scorerOf } from '../held-to-rules.js';
import { typedRowsOf } from './typed-rows.js';
import { findMends } from './weigh.js';

export interface Change {
  readonly column: string;
  readonly old: string;
  readonly cell: Cell;
  readonly reason: string;
}

/** A mend in the table's own terms. */
export interface Fix {
  /** Its index in the table's source. */
  readonly row: number;
  readonly changes: readonly Change[];
  readonly probability: number;
}

/** Whether `clean` applies it. */
export const isNearlyCertain = ({ probability }: Fix): boolean => probability >= 0.9;

/** A table's cells, and what `check` has made of them. */
export interface Examined {
  readonly table: Table;
  readonly encoded: EncodedTable;
  readonly view: View;
  /** The view's rows, with their context as it is without the doubtful cells. */
  readonly rows: Rows;
  /** The same rows as the family's own model takes them. */
  readonly plain: Rows;
  readonly surprises: Rows;
  /** The places of dates that lie past training's last, as time has moved on. */
  readonly later: ReadonlySet<number>;
}

/** In a suspect row, the cells that are at least this surprising may be to blame. */
const LEAST_SURPRISE = 1;

/** The likely fixes of the rows start … end − 1. */
export async function findFixes(
  fitted: Fitted,
  { table, encoded, view, rows, plain, surprises, later }: Examined,
  span: readonly [start: number, end: number],
  query: QueryOptions,
): Promise<Fix[]> {
  const typed = await typedRowsOf(fitted, table, encoded, later, { signal: query.signal });
  const least = suspectSurprise(fitted);
  function doubtedIn(row: number): number[] {
    const ofRow = rowOf(surprises, row);
    if (!ofRow.some((surprise) => surprise >= least)) return [];
    return range(ofRow.length)
      .filter((column) => ofRow[column] >= LEAST_SURPRISE)
      .sort((a, b) => ofRow[b] - ofRow[a]);
  }
  const scales = { model: scorerOf(view.fitted), rows, context: view.context, plain, typed };
  const names = encoded.names as readonly string[];
  return (await findMends(scales, span, doubtedIn, query)).flatMap(({ row, changes, reason, probability }) => {
    const spelled = changes.map(({ column, value }, k) => ({
      column: names[column],
      old: table.cell(row, names[column]),
      cell: spellerIn(asTyped(fitted.encoding), table, column).spelled(value, false),
      reason: reason || `swapped with ${quote(names[changes[1 - k].column])}`,
    }));
    // A year of two digits is the same in any century.
    if (spelled.some(({ old, cell }) => old === cell.text)) return [];
    return { row: table.firstRow + row, changes: spelled, probability };
  });
}
