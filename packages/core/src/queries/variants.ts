import type { CellDistribution } from '../distribution.js';
import type { Model } from '../model.js';
import { type Rows, takeRows } from '../rows.js';
import { forEachPrediction, type PredictOptions } from './predict.js';

/** A row with one cell changed. NaN hides the cell. */
export interface Variant {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

const MAX_CELLS = 1 << 20;

/** Predicts the blanks of each variant of the rows. Lowers a row's entry in `sizes` where it has to estimate. */
export async function predictVariants<T extends Variant>(
  model: Model,
  rows: Rows,
  variants: readonly T[],
  options: PredictOptions,
  sizes: Float64Array,
  use: (variant: T, at: (column: number) => CellDistribution) => void,
): Promise<void> {
  const chunk = Math.ceil(MAX_CELLS / rows.width);
  for (let start = 0; start < variants.length; start += chunk) {
    const some = variants.slice(start, start + chunk);
    const changed = takeRows(
      rows,
      some.map(({ row }) => row),
    );
    for (const [i, { column, value }] of some.entries()) changed.values[i * rows.width + column] = value;
    const found = await forEachPrediction(model, changed, options, (i, at) => use(some[i], at));
    for (const [i, { row }] of some.entries()) sizes[row] = Math.min(sizes[row], found[i]);
  }
}
