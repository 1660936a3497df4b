import type { Rows } from '@oade/core';

/** A batch of rows held column by column, which is how networks take it. A blank or hidden cell is NaN. */
export type Columns = readonly Float64Array[];

/** Copies the rows at `indices`, or all of them. The batch is filled up to `length` with blank rows. */
export function columnsOf({ count, width, values }: Rows, length: number, indices?: ArrayLike<number>): Columns {
  const cells = new Float64Array(width * length);
  const filled = indices?.length ?? count;
  if (filled < length) cells.fill(Number.NaN);
  // A few rows at a time, so that both the reads and the writes stay in the cache.
  const starts = new Float64Array(16);
  for (let first = 0; first < filled; first += starts.length) {
    const some = Math.min(starts.length, filled - first);
    for (let i = 0; i < some; i++) starts[i] = (indices ? indices[first + i] : first + i) * width;
    for (let j = 0; j < width; j++) {
      for (let i = 0; i < some; i++) cells[j * length + first + i] = values[starts[i] + j];
    }
  }
  return Array.from({ length: width }, (_, j) => cells.subarray(j * length, (j + 1) * length));
}
