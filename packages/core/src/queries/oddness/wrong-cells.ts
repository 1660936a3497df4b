import { range } from '../../math.js';
import type { Model } from '../../model.js';
import { blankRows, checkRows, type Rows } from '../../rows.js';
import { type Accuracy, accuracyOf, exactSizes, type QueryOptions, resolveQuery } from '../particles.js';
import { predictVariants } from '../variants.js';
import { columnMeans, marginalsOf, oncePerModel, REFERENCE_QUERY, referenceOf } from './reference.js';
import { windowSurprise } from './windows.js';

/** A number's window reaches this many of its column's standard deviations each way. */
const WINDOW = 0.5;
/** The share of mistakes that may hold anything. The others hold a value that belongs to another row. */
const WILD_SHARE = 0.2;

export interface CellSurprises extends Accuracy {
  /** Nats, in the shape of the rows. A blank has NaN. */
  readonly surprises: Rows;
}

/** log p(each cell's window | it is a mistake) − log p(that window | all the other cells of its row). */
async function leaveOneOut(model: Model, rows: Rows, options: QueryOptions): Promise<CellSurprises> {
  const { count, width, values } = rows;
  const query = resolveQuery(options);
  const { spreads } = await referenceOf(model);
  const marginals = await marginalsOf(model);
  const surprises = blankRows(count, width);
  const sizes = exactSizes(count);
  for (const [column, variable] of model.schema.variables.entries()) {
    const hidden = range(count)
      .filter((row) => !Number.isNaN(values[row * width + column]))
      .map((row) => ({ row, column, value: Number.NaN }));
    await predictVariants(model, rows, hidden, { ...query, columns: [column] }, sizes, ({ row }, at) => {
      const [cell, value] = [at(column), values[row * width + column]];
      const [surprise, alone] = [cell, marginals[column]].map((own) =>
        windowSurprise(variable, own, value, WINDOW * spreads[column]),
      );
      const ifMistaken = Math.log(WILD_SHARE + (1 - WILD_SHARE) * Math.exp(-alone));
      // All that is known of a value that no particle drew is that it is rarer than one of them.
      const undrawn = sizes[row] < Infinity && cell.logProb(value) === -Infinity;
      surprises.values[row * width + column] =
        ifMistaken + (undrawn ? Math.min(surprise, 2 * Math.log(query.particles)) : surprise);
    });
  }
  return { surprises, ...accuracyOf(sizes) };
}

const usualSurprises = oncePerModel(async (model) => {
  const { rows } = await referenceOf(model);
  return columnMeans((await leaveOneOut(model, rows, REFERENCE_QUERY)).surprises);
});

/** How much each cell contradicts the rest of its row: the evidence that it is a mistake, less its column's usual. */
export async function cellSurprises(model: Model, rows: Rows, options: QueryOptions = {}): Promise<CellSurprises> {
  checkRows(model.schema, rows);
  const { surprises, ...accuracy } = await leaveOneOut(model, rows, options);
  const usual = await usualSurprises(model);
  const values = surprises.values.map((surprise, at) => surprise - usual[at % rows.width]);
  return { surprises: { ...surprises, values }, ...accuracy };
}
