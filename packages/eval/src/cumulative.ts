import { blankRows, InputError, type Model, type Rows, sliceRows } from '@oade/core';
import { checkRows, columnOf } from '@oade/core/internal';

/**
 * For each d, the mean log-likelihood of the first d + 1 cells in a model's order. What is left after d cells is what a
 * code that stops there leaves unsaid, so this is the order's compression curve.
 */
export async function cumulativeLogLikelihood(model: Model, rows: Rows): Promise<Float64Array> {
  checkRows(model.schema, rows);
  if (model.kind === 'ensemble' || model.orders.length > 1) throw new InputError('This needs a model with one order.');
  if (rows.count === 0 || rows.values.includes(Number.NaN)) throw new InputError('This needs rows with no blanks.');
  const curve = new Float64Array(rows.width);
  for (let start = 0; start < rows.count; start += model.batchRows) {
    const batch = sliceRows(rows, start, start + model.batchRows);
    const conditioner = model.condition(blankRows(batch.count, rows.width));
    let total = 0;
    for (const [d, column] of model.orders[0].entries()) {
      const [cells, read] = [columnOf(batch, column), await conditioner.predict([column])];
      for (let i = 0; i < batch.count; i++) total += read(i, column).logProb(cells[i]);
      curve[d] += total / rows.count;
      conditioner.show(column, cells);
    }
  }
  return curve;
}
