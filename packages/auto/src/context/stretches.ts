// A table that comes in chunks, cut anew so that each row has its neighbours at hand.
import { InputError } from '@oade/core';
import { type Neighbours, REACH } from '@oade/structure/internal';
import { concatTables, encodeRows, type Table } from '@oade/tables';
import { keysIn } from '@oade/tables/internal';
import type { Fitted } from '../answers/answer.js';
import { timesIn } from './lineup.js';

/** Some rows, of which those from `start` up to `end` are to be answered. The others are there as their neighbours. */
export interface Stretch {
  readonly table: Table;
  readonly start: number;
  readonly end: number;
}

/** A table of up to so many cells is taken whole, in any order. */
const STRETCH_CELLS = 1 << 20;

/** Says of one chunk after another whether each group's rows still stand together, and in order. */
function orderWatch(
  { encoding, model }: Fitted,
  { orderBy, groupBy }: Neighbours,
): (chunk: Table) => number | undefined {
  const seen = new Set<string>();
  let [lastKey, lastTime] = [undefined as string | undefined, -Infinity];
  return (chunk) => {
    const keys = groupBy !== undefined && chunk.columns.includes(groupBy) ? keysIn(chunk, groupBy) : undefined;
    const times = orderBy === undefined ? undefined : timesIn(model.schema, encodeRows(encoding, chunk).rows, orderBy);
    for (let row = 0; row < chunk.rowCount; row++) {
      const key = keys ? keys[row] : '';
      if (key === undefined) continue;
      if (key !== lastKey) {
        if (seen.has(key)) return chunk.firstRow + row;
        seen.add(key);
        [lastKey, lastTime] = [key, -Infinity];
      }
      if (times && times[row] < lastTime) return chunk.firstRow + row;
      lastTime = times && times[row] > lastTime ? times[row] : lastTime;
    }
    return undefined;
  };
}

/** Where the last group of a table starts. */
function lastGroupIn(table: Table, groupBy?: string): number {
  if (groupBy === undefined || !table.columns.includes(groupBy)) return 0;
  const keys = keysIn(table, groupBy);
  const last = keys.findLast((key) => key !== undefined);
  return last === undefined ? 0 : keys.indexOf(last);
}

/** Sorted rows pass through in bounded memory. Others are held whole, if that shows before the first stretch is out. */
export async function* stretchesOf(
  fitted: Fitted,
  chunks: AsyncIterable<Table> | Iterable<Table>,
  mostCells = STRETCH_CELLS,
): AsyncIterable<Stretch> {
  const { neighbours } = fitted.learned.context ?? {};
  if (!neighbours) {
    for await (const table of chunks) yield { table, start: 0, end: table.rowCount };
    return;
  }
  const firstOutOfOrder = orderWatch(fitted, neighbours);
  let held: Table[] = [];
  let rows = 0;
  let start = 0;
  let state: 'holding' | 'streaming' | 'unsorted' = 'holding';
  for await (const chunk of chunks) {
    const wrong: number | undefined = state === 'unsorted' ? undefined : firstOutOfOrder(chunk);
    if (wrong !== undefined && state === 'streaming')
      throw new InputError(
        `Row ${wrong + 1} is out of order, and the rows before it have been answered. Sort the table by its group, then its order.`,
      );
    if (wrong !== undefined) state = 'unsorted';
    if (state !== 'unsorted' && rows > Math.max(4 * REACH, mostCells / chunk.columns.length)) {
      const table = concatTables(held);
      const boundary = lastGroupIn(table, neighbours.groupBy);
      // A cut between groups needs no neighbours on either side.
      const isBetween = boundary > rows / 2;
      const end = isBetween ? boundary : rows - REACH;
      yield { table: isBetween ? table.slice(0, end) : table, start, end };
      start = isBetween ? 0 : REACH;
      held = [table.slice(end - start, rows)];
      rows = held[0].rowCount;
      state = 'streaming';
    }
    held.push(chunk);
    rows += chunk.rowCount;
  }
  if (held.length > 0) yield { table: concatTables(held), start, end: rows };
}
