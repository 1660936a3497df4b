import { distinctOf } from './distinct.js';
import { partsOf, type Table } from './table.js';

/** For each row, the index of the first that has the same text in each of these columns. It is its own, unless it is a repeat. */
export function firstOfEach(table: Table, names: readonly string[] = table.columns): Int32Array {
  const firsts = new Int32Array(table.rowCount);
  for (const { name, cells } of partsOf(table).columns) {
    if (!names.includes(name)) continue;
    const { codes, counts } = distinctOf(cells);
    const seen = new Map<number, number>();
    for (let row = 0; row < firsts.length; row++) {
      const pair = firsts[row] * counts.length + codes[row];
      firsts[row] = seen.get(pair) ?? row;
      if (firsts[row] === row) seen.set(pair, row);
    }
    if (seen.size === firsts.length) break;
  }
  return firsts;
}

export const countRepeats = (table: Table, names?: readonly string[]): number =>
  firstOfEach(table, names).filter((first, row) => first !== row).length;
