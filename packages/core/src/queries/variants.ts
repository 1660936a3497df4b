import type { CellDistribution } from '../distribution.js';
import type { Model } from '../model.js';
import { watchedChunks } from '../progress.js';
import { type Rows, takeRows } from '../rows.js';
import { forEachPrediction, type PredictOptions } from './predict.js';

/** A row with one cell changed. NaN hides the cell. */
export interface Variant {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

const MAX_CELLS = 1 << 20;

/** Predicts the blanks of each variant of the rows. Lowers a row's entry in `sizes` where it has to estimate, before `use`. */
export async function predictVariants<T extends Variant>(
  model: Model,
  rows: Rows,
  variants: readonly T[],
  options: PredictOptions,
  sizes: Float64Array,
  use: (variant: T, at: (column: number) => CellDistribution) => void,
): Promise<void> {
  for (const [start, end, control] of watchedChunks(variants.length, MAX_CELLS / rows.width, options)) {
    const some = variants.slice(start, end);
    const changed = takeRows(
      rows,
      some.map(({ row }) => row),
    );
    for (const [i, { column, value }] of some.entries()) changed.values[i * rows.width + column] = value;
    await forEachPrediction(model, changed, control, (i, at, size) => {
      sizes[some[i].row] = Math.min(sizes[some[i].row], size);
      use(some[i], at);
    });
  }
}
