import { type Rows, takeRows } from '@oade/core';
import { rowOf, startsOf } from '@oade/core/internal';

const cell = new Float64Array(1);
const words = new Int32Array(cell.buffer);

function hashOf(row: Float64Array, seed: number): number {
  let hash = seed | 0;
  for (let j = 0; j < row.length; j++) {
    // There are many NaNs, and two zeros.
    cell[0] = Number.isNaN(row[j]) ? Infinity : row[j] + 0;
    for (let k = 0; k < 2; k++) {
      hash = Math.imul(hash ^ words[k], 0x21f0aaad);
      hash = Math.imul(hash ^ (hash >>> 15), 0x735a2d97) + 1;
    }
  }
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** A row's fold follows from its cells, so a model can tell it without keeping any row. */
export const foldOf = (row: Float64Array, folds: number, seed: number): number => hashOf(row, seed) % folds;

export interface Folded {
  readonly rows: Rows;
  /** Each row's index among those that were given. */
  readonly indices: Int32Array;
  /** The row at which each fold starts, and then where the last one ends. */
  readonly folds: readonly number[];
}

/** Some rows, fold by fold, by their first `hashed` cells. A row's repeats go to the next folds in turn, or no fold would have seen a common row. */
export function inFolds(rows: Rows, hashed: number, chosen: Int32Array, folds: number, seed: number): Folded {
  const repeats = new Map<number, number>();
  const members = Array.from({ length: folds }, (): number[] => []);
  for (const row of chosen) {
    const hash = hashOf(rowOf(rows, row).subarray(0, hashed), seed);
    const before = repeats.get(hash) ?? 0;
    repeats.set(hash, before + 1);
    members[(hash + before) % folds].push(row);
  }
  const indices = Int32Array.from(members.flat());
  return { rows: takeRows(rows, indices), indices, folds: startsOf(members.map(({ length }) => length)) };
}
