import type { CellDistribution } from '../../distribution.js';
import { range } from '../../math.js';
import type { Model } from '../../model.js';
import { checkIn, finished, within } from '../../progress.js';
import { blankRows, type Rows } from '../../rows.js';
import { outOfSample } from '../by-fold.js';
import { type LogProbOptions, logProb } from '../log-prob.js';
import type { Accuracy, QueryOptions } from '../particles.js';
import { forEachPrediction } from '../predict.js';
import { keepColumns } from '../walk.js';
import { columnMeans, marginalsOf, meanOf, oncePerModel, referenceOf } from './reference.js';
import { windowSurprise, withWindows } from './windows.js';

/** A number's window reaches this many of its column's standard deviations each way. */
const WINDOW = 1;

export interface OutlierScores extends Accuracy {
  /** For each row: about 0 if it is typical, and higher the odder it is. */
  readonly values: Float64Array;
}

const reachesOf = async (model: Model, query: QueryOptions): Promise<Float64Array> =>
  (await referenceOf(model, within(query, 0, 0))).spreads.map((spread) => WINDOW * spread);

/** −log p(each cell's window | the given columns alone). A blank or given cell has NaN. */
async function marginalSurprises(model: Model, rows: Rows, { given = [], ...query }: LogProbOptions): Promise<Rows> {
  const reaches = await reachesOf(model, query);
  const surprises = blankRows(rows.count, rows.width);
  const scored = range(rows.width).filter((column) => !given.includes(column));
  function score(row: number, at: (column: number) => CellDistribution): void {
    for (const column of scored) {
      const [variable, value] = [model.schema.variables[column], rows.values[row * rows.width + column]];
      if (Number.isNaN(value)) continue;
      surprises.values[row * rows.width + column] = windowSurprise(variable, at(column), value, reaches[column]);
    }
  }
  if (given.length > 0) {
    const evidence = keepColumns(rows, (column) => given.includes(column));
    await forEachPrediction(model, evidence, query, score);
  } else {
    const marginals = await marginalsOf(model, within(query, 0, 0));
    for (let row = 0; row < rows.count; row++) {
      score(row, (column) => marginals[column]);
      await checkIn(query, row / rows.count);
    }
  }
  return surprises;
}

/** What each column adds to the score of a typical row. The joint term is shared out as the marginal ones fall. */
const usualShares = oncePerModel(async (model, query) => {
  const { rows } = await referenceOf(model, within(query, 0, 0));
  const marginal = columnMeans(await marginalSurprises(model, rows, within(query, 0, 0.5)));
  const windowed = withWindows(model, await reachesOf(model, within(query, 0.5, 0.5)));
  const joint = -meanOf((await logProb(windowed, rows, within(query, 0.5, 1))).values);
  const total = marginal.reduce((a, b) => a + b, 0);
  return marginal.map((share) => (total > 0 ? share * (1 + joint / total) : 0));
});

/**
 * How odd each row is: the joint surprise of its cells' windows, which finds odd combinations, plus their marginal
 * surprises, which find extreme values. The usual amount is taken off for each cell, so a blank counts for nothing.
 */
export async function outlierScores(model: Model, rows: Rows, options: LogProbOptions = {}): Promise<OutlierScores> {
  return finished(options, await outOfSample(model, rows, options, 1, oddnessOf));
}

async function oddnessOf(model: Model, rows: Rows, options: LogProbOptions): Promise<OutlierScores> {
  const joint = await logProb(withWindows(model, await reachesOf(model, options)), rows, within(options, 0, 0.7));
  const marginal = await marginalSurprises(model, rows, within(options, 0.7, 0.9));
  const usual = await usualShares(model, within(options, 0.9, 1));
  const values = joint.values.map((logProbability) => 0 - logProbability);
  for (const [at, surprise] of marginal.values.entries()) {
    if (!Number.isNaN(surprise)) values[Math.floor(at / rows.width)] += surprise - usual[at % rows.width];
  }
  return { ...joint, values };
}
