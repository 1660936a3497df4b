import { range } from '../math.js';
import { checkSampleSize } from '../memory/guards.js';
import type { Model } from '../model.js';
import { watchedChunks, within } from '../progress.js';
import { blankRows, checkRowCount, checkRows, type Rows, rowOf } from '../rows.js';
import { type Bound, gridOf } from '../schema.js';
import { complete, type SampleOptions, tighten } from './complete.js';
import type { Completion } from './impute.js';

const PILOT_ROWS = 512;
/** Under this share of a drawer's rows, picking those that meet some conditions takes longer than drawing under them. */
const LEAST_MEETING = 0.04;
/** So many candidates are expected to meet the conditions, for each row that is wanted. */
const EXPECTED_EACH = 4;
const CANDIDATE_CELLS = 1 << 20;

/** Fills those of the rows for which a drawer soon gives one that meets their conditions, which all rows share. */
async function pickFrom(drawer: Model, rows: Rows, options: SampleOptions): Promise<void> {
  const { seed, firstRow = 0, signal } = options;
  const given = [...rowOf(rows, 0).entries()].filter(([, value]) => !Number.isNaN(value));
  const limits: Bound[] = [
    ...tighten(drawer.schema, options.bounds ?? []),
    ...given.map(([column, value]) => ({ column, low: value, high: value })),
  ].map(({ column, low, high }) => {
    const slack = gridOf(drawer.schema.variables[column]).step / 4;
    return { column, low: low - slack, high: high + slack };
  });
  const meets = ({ width, values }: Rows, row: number): boolean =>
    limits.every(
      ({ column, low, high }) => values[row * width + column] >= low && values[row * width + column] <= high,
    );

  const { rows: pilot } = await complete(drawer, blankRows(PILOT_ROWS, rows.width), { signal });
  const share = range(PILOT_ROWS).filter((row) => meets(pilot, row)).length / PILOT_ROWS;
  if (share < LEAST_MEETING) return;
  const each = Math.ceil(EXPECTED_EACH / share);
  for (const [start, end, control] of watchedChunks(rows.count, CANDIDATE_CELLS / (each * rows.width), options)) {
    const query = { seed, signal, onProgress: control.onProgress, firstRow: (firstRow + start) * each };
    const { rows: candidates } = await complete(drawer, blankRows((end - start) * each, rows.width), query);
    for (let row = start; row < end; row++) {
      const first = (row - start) * each;
      const found = range(each).find((k) => meets(candidates, first + k));
      if (found === undefined) continue;
      rows.values.set(rowOf(candidates, first + found), row * rows.width);
      // A given value may lie a little off the grid.
      for (const [column, value] of given) rows.values[row * rows.width + column] = value;
    }
  }
}

/** New rows. `given` holds one row of evidence, with NaN for each cell to draw. */
export async function sample(
  model: Model,
  count: number,
  options: SampleOptions & { readonly given?: ArrayLike<number> } = {},
): Promise<Completion> {
  checkRowCount(count);
  const { given, bounds = [], temperature = 1 } = options;
  const width = given?.length ?? model.schema.variables.length;
  // The rows are held blank and drawn, with each one's effective sample size.
  checkSampleSize(count, 8 * (2 * width + 1));
  const rows = blankRows(count, width);
  if (given) for (let row = 0; row < count; row++) rows.values.set(given, row * rows.width);
  const { drawer } = model;
  if (!drawer || temperature !== 1 || count === 0) return complete(model, rows, options);
  if (bounds.length === 0 && rowOf(rows, 0).every(Number.isNaN)) return complete(drawer, rows, options);
  checkRows(model.schema, rows);
  await pickFrom(drawer, rows, within(options, 0, 0.5));
  return complete(model, rows, within(options, 0.5, 1));
}
