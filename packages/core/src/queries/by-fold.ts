import type { JobControl } from '../jobs/task.js';
import type { Model } from '../model.js';
import { watchedItems } from '../progress.js';
import { checkRows, type Rows, rowOf, takeRows } from '../rows.js';
import { type Accuracy, accuracyOf, exactSizes } from './particles.js';
import { groupBy } from './parts.js';

/**
 * Asks about each row the version of a model that did not learn from it, where there is one, so that no row vouches for
 * itself. `ask` gives `each` numbers for a row.
 */
export async function outOfSample<Control extends JobControl>(
  model: Model,
  rows: Rows,
  control: Control,
  each: number,
  ask: (model: Model, rows: Rows, control: Control) => Promise<Accuracy & { readonly values: Float64Array }>,
): Promise<Accuracy & { readonly values: Float64Array }> {
  const { folds } = model;
  if (!folds) return ask(model, rows, control);
  checkRows(model.schema, rows);
  const values = new Float64Array(rows.count * each);
  const sizes = exactSizes(rows.count);
  const groups = groupBy(rows.count, folds.models.length, (row) => folds.foldOf(rowOf(rows, row)));
  for (const [members, ofFold, fold] of watchedItems(groups, control, ({ length }) => length)) {
    if (members.length === 0) continue;
    const answer = await ask(folds.models[fold], takeRows(rows, members), ofFold);
    for (const [k, row] of members.entries()) {
      values.set(answer.values.subarray(k * each, (k + 1) * each), row * each);
      sizes[row] = answer.effectiveSampleSizes[k];
    }
  }
  return { values, ...accuracyOf(sizes) };
}
