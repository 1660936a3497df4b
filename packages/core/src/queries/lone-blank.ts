import type { CellDistribution } from '../distribution.js';
import type { JobControl } from '../jobs/task.js';
import type { CellReader } from '../model.js';
import { Random } from '../random.js';
import { type Rows, takeRows } from '../rows.js';
import type { Component } from './parts.js';
import { walk } from './walk.js';

// In a fixed order, all completions of a row with one blank share the cells before it. Those are read once, and each
// value for the blank then makes a complete row, which a family scores much faster than it walks.

/** The column of a row's only blank, or −1 if it has none or several. */
export function loneBlankOf({ width, values }: Rows, row: number): number {
  const cells = values.subarray(row * width, (row + 1) * width);
  const first = cells.findIndex(Number.isNaN);
  return first === cells.findLastIndex(Number.isNaN) ? first : -1;
}

/** The distribution of each row's only blank, given the cells before it. */
export async function readLoneBlanks(
  { model, order, share }: Component,
  rows: Rows,
  control: JobControl,
): Promise<CellDistribution[]> {
  const columns = new Set(Array.from({ length: rows.count }, (_, row) => loneBlankOf(rows, row)));
  const needed = order.subarray(0, order.findLastIndex((column) => columns.has(column)) + 1);
  const cells: CellDistribution[] = [];
  const random = new Random(0);
  function fill(read: CellReader, place: number, row: number, column: number): number {
    cells[row] = read(place, column);
    // Any value lets the walk go on to the other rows' blanks.
    return cells[row].draw(random);
  }
  const copy = { ...rows, values: rows.values.slice() };
  await walk({ model, order: needed, share }, copy, { shown: () => false, fill }, control);
  return cells;
}

/** For each row and each of its candidates, log p(the row, with that value in its only blank). */
export async function scoreCandidates(
  component: Component,
  rows: Rows,
  candidates: readonly (readonly number[])[],
  control: JobControl,
): Promise<number[][]> {
  const distinct = candidates.map((values) => [...new Set(values)]);
  const completed = takeRows(
    rows,
    distinct.flatMap((values, row) => values.map(() => row)),
  );
  let next = 0;
  const places = distinct.map((values, row) => {
    const [column, placeOf] = [loneBlankOf(rows, row), new Map<number, number>()];
    for (const value of values) {
      completed.values[next * rows.width + column] = value;
      placeOf.set(value, next++);
    }
    return placeOf;
  });
  const scores = await walk(component, completed, { shown: () => false }, control);
  return candidates.map((values, row) => values.map((value) => scores[places[row].get(value) as number]));
}
