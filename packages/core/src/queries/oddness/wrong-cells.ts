import type { Model } from '../../model.js';
import { finished, watchedItems, within } from '../../progress.js';
import { blankRows, checkRows, type Rows } from '../../rows.js';
import { ownWidth } from '../../schema.js';
import { outOfSample } from '../by-fold.js';
import { type Accuracy, accuracyOf, exactSizes, type QueryOptions, resolveQuery } from '../particles.js';
import { groupBy, partsOf } from '../parts.js';
import { predictVariants } from '../variants.js';
import { forEachWindowSurprise } from './candidates.js';
import { columnMeans, marginalsOf, oncePerModel, referenceOf } from './reference.js';
import { windowSurprise } from './windows.js';

/** A number's window reaches this many of its column's standard deviations each way. */
const WINDOW = 0.5;
/** The share of mistakes that may hold anything. The others hold a value that belongs to another row. */
const WILD_SHARE = 0.2;
/** The most nats that the rest of a row adds to a cell. An absurd value then ranks above the cells that it contradicts. */
const MOST_FROM_OTHERS = 350;

export interface CellSurprises extends Accuracy {
  /** Nats, in the shape of the rows. A blank has NaN. */
  readonly surprises: Rows;
}

/** log p(each cell's window | it is a mistake) − log p(that window | all the other cells of its row). */
async function leaveOneOut(model: Model, rows: Rows, options: QueryOptions, isUnseen: boolean): Promise<CellSurprises> {
  const { count, width, values } = rows;
  const query = resolveQuery(options);
  const { spreads } = await referenceOf(model, within(query, 0, 0));
  const marginals = await marginalsOf(model, within(query, 0, 0));
  const surprises = blankRows(count, width);
  const sizes = exactSizes(count);
  const [part, ...otherParts] = partsOf(model);
  const isFixed = !part.anyOrder && otherParts.length === 0;
  const isComplete = (row: number): boolean => !values.subarray(row * width, (row + 1) * width).includes(Number.NaN);
  const [predicted, summed] = groupBy(count, 2, (row) => Number(isFixed && isComplete(row)));
  const summedShare = summed.length / (count || 1);
  for (const [variable, ofColumn, column] of watchedItems(
    model.schema.variables.slice(0, ownWidth(model.schema)),
    query,
  )) {
    const reach = WINDOW * spreads[column];
    // A model knows a rare level far better in the rows that it saw. In others each would pass for a mistake, so
    // there the levels share out the wild ones.
    const wild = isUnseen && variable.type === 'category' ? WILD_SHARE / variable.levels : WILD_SHARE;
    function record(row: number, surprise: number, size: number): void {
      const alone = windowSurprise(variable, marginals[column], values[row * width + column], reach);
      const ifMistaken = Math.log(wild + (1 - WILD_SHARE) * Math.exp(-alone));
      surprises.values[row * width + column] = ifMistaken + Math.min(surprise, alone + MOST_FROM_OTHERS);
      sizes[row] = Math.min(sizes[row], size);
    }
    await forEachWindowSurprise(part, rows, summed, { column, reach }, within(ofColumn, 0, summedShare), record);

    const hidden = predicted
      .filter((row) => !Number.isNaN(values[row * width + column]))
      .map((row) => ({ row, column, value: Number.NaN }));
    const ofHidden = { ...within(ofColumn, summedShare, 1), columns: [column] };
    await predictVariants(model, rows, hidden, ofHidden, sizes, ({ row }, at) => {
      const [cell, value] = [at(column), values[row * width + column]];
      const surprise = windowSurprise(variable, cell, value, reach);
      // All that is known of a value that no particle drew is that it is rarer than one of them.
      const undrawn = sizes[row] < Infinity && cell.logProb(value) === -Infinity;
      record(row, undrawn ? Math.min(surprise, 2 * Math.log(query.particles)) : surprise, sizes[row]);
    });
  }
  return { surprises, ...accuracyOf(sizes) };
}

function aboveUsual(isUnseen: boolean) {
  const usualSurprises = oncePerModel(async (model, query) => {
    const { rows } = await referenceOf(model, within(query, 0, 0));
    return columnMeans((await leaveOneOut(model, rows, query, isUnseen)).surprises);
  });
  return async (model: Model, rows: Rows, options: QueryOptions): Promise<Accuracy & { values: Float64Array }> => {
    const { surprises, ...accuracy } = await leaveOneOut(model, rows, within(options, 0, 0.9), isUnseen);
    const usual = await usualSurprises(model, within(options, 0.9, 1));
    return { values: surprises.values.map((surprise, at) => surprise - usual[at % rows.width]), ...accuracy };
  };
}

const [byWhole, byFold] = [false, true].map(aboveUsual);

/** How much each cell contradicts the rest of its row: the evidence that it is a mistake, less its column's usual. */
export async function cellSurprises(model: Model, rows: Rows, options: QueryOptions = {}): Promise<CellSurprises> {
  checkRows(model.schema, rows);
  const { values, ...accuracy } = await outOfSample(model, rows, options, rows.width, model.folds ? byFold : byWhole);
  return finished(options, { surprises: { count: rows.count, width: rows.width, values }, ...accuracy });
}
