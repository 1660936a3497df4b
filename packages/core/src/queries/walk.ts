import type { JobControl } from '../jobs/task.js';
import type { CellReader } from '../model.js';
import { checkIn } from '../progress.js';
import { blankRows, columnOf, type Rows, sliceRows } from '../rows.js';
import type { Bound } from '../schema.js';
import type { Component } from './parts.js';

export interface Walk {
  /** Which of the rows' cells the model sees before the walk starts. They are not scored. */
  readonly shown: (column: number) => boolean;
  /** Gives a blank its value when the walk reaches it. Without this, blanks stay hidden. */
  readonly fill?: (read: CellReader, place: number, row: number, column: number) => number;
  /** The ranges that `fill` keeps to. */
  readonly bounds?: readonly Bound[];
}

/** A copy of the rows with the other columns blank. */
export function keepColumns(rows: Rows, keep: (column: number) => boolean): Rows {
  const kept = blankRows(rows.count, rows.width);
  for (let j = 0; j < rows.width; j++) {
    if (keep(j)) for (let at = j; at < rows.values.length; at += rows.width) kept.values[at] = rows.values[at];
  }
  return kept;
}

const LEAST_QUARTER = 256;

/** Whole batches, and then what is left in quarters, since a network would pad it to a whole one. */
function* batchesOf(count: number, batchRows: number): Iterable<[start: number, end: number]> {
  const quarter = Math.min(batchRows, Math.max(LEAST_QUARTER, Math.ceil(batchRows / 4)));
  for (let start = 0, size = batchRows; start < count; start += size) {
    if (count - start < batchRows) size = quarter;
    yield [start, start + size];
  }
}

/**
 * The chain rule: visits the columns in order, and returns the log-probability of each row's cells that were
 * neither shown at the start nor filled. Filled values are written into `rows`.
 */
export async function walk(
  { model, order }: Component,
  rows: Rows,
  { shown, fill, bounds }: Walk,
  control: JobControl,
): Promise<Float64Array> {
  const totals = new Float64Array(rows.count);
  const onePass = model.logProbs !== undefined && !order.some(shown);
  for (const [start, end] of batchesOf(rows.count, model.batchRows)) {
    const batch = sliceRows(rows, start, end);
    const share = (columns: number): number => (start + (batch.count * columns) / order.length) / rows.count;
    await checkIn(control, share(0));
    if (onePass && model.logProbs && !batch.values.includes(Number.NaN)) {
      totals.set(await model.logProbs(batch, order), start);
      continue;
    }
    const conditioner = model.condition(keepColumns(batch, shown), { rows: batch, bounds });
    for (const [place, column] of order.entries()) {
      const cells = columnOf(batch, column);
      const scored = !shown(column);
      if (!cells.some((value) => (Number.isNaN(value) ? fill : scored))) continue;
      await checkIn(control, share(place));
      const read = await conditioner.predict([column]);
      for (let i = 0; i < batch.count; i++) {
        if (Number.isNaN(cells[i])) {
          if (fill) batch.values[i * batch.width + column] = cells[i] = fill(read, i, start + i, column);
        } else if (scored) totals[start + i] += read(i, column).logProb(cells[i]);
        else cells[i] = Number.NaN;
      }
      conditioner.show(column, cells);
    }
    if (fill) conditioner.finish?.(batch);
  }
  return totals;
}
