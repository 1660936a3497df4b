import type { CellDistribution } from '../../distribution.js';
import { range } from '../../math.js';
import type { Model } from '../../model.js';
import { checkIn, finished, within } from '../../progress.js';
import { blankRows, type Rows, rowOf } from '../../rows.js';
import { outOfSample } from '../by-fold.js';
import { type LogProbOptions, logProb } from '../log-prob.js';
import type { Accuracy, QueryOptions } from '../particles.js';
import { forEachPrediction } from '../predict.js';
import { keepColumns } from '../walk.js';
import { isolationAmong } from './isolation.js';
import { columnMeans, marginalsOf, meanOf, oncePerModel, referenceOf } from './reference.js';
import { windowSurprise, withWindows } from './windows.js';

/** A number's window reaches this many of its column's standard deviations each way. */
const WINDOW = 1;
/** A model that has not seen the row can be asked more finely. */
const FOLD_WINDOW = 0.5;
/** That of the joint surprise is 1, when each is measured by its `riseOf`. */
const ISOLATION_WEIGHT = 2;

export interface OutlierScores extends Accuracy {
  /** For each row: about 0 if it is typical, and higher the odder it is. */
  readonly values: Float64Array;
}

const reachesOf = async (model: Model, query: QueryOptions, window = WINDOW): Promise<Float64Array> =>
  (await referenceOf(model, within(query, 0, 0))).spreads.map((spread) => window * spread);

/** From the median of some scores to their ninth decile. */
function riseOf(scores: Float64Array): number {
  const sorted = scores.toSorted();
  return sorted[Math.floor(0.9 * sorted.length)] - sorted[sorted.length >> 1];
}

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

async function jointSurprises(
  model: Model,
  rows: Rows,
  options: LogProbOptions,
  window: number,
): Promise<OutlierScores> {
  const joint = await logProb(withWindows(model, await reachesOf(model, options, window)), rows, options);
  return { ...joint, values: joint.values.map((logProbability) => 0 - logProbability) };
}

/** What is usual in the model's own rows: each column's marginal surprise and its share of the joint one, and how that varies. */
const usualWith = (window: number) =>
  oncePerModel(async (model, query) => {
    const { rows } = await referenceOf(model, within(query, 0, 0));
    const marginal = columnMeans(await marginalSurprises(model, rows, within(query, 0, 0.5)));
    const { values } = await jointSurprises(model, rows, within(query, 0.5, 1), window);
    const total = marginal.reduce((a, b) => a + b, 0);
    // The joint term is shared out as the marginal ones fall.
    const joint = marginal.map((share) => (total > 0 ? (share * meanOf(values)) / total : 0));
    return { marginal, joint, rise: riseOf(values) };
  });

const [usualOf, usualOfFold] = [WINDOW, FOLD_WINDOW].map(usualWith);

/** Joint surprise, which finds odd combinations, plus marginal surprises, which find extreme values. */
async function bySurprises(model: Model, rows: Rows, options: LogProbOptions): Promise<OutlierScores> {
  const scores = await jointSurprises(model, rows, within(options, 0, 0.7), WINDOW);
  const marginal = await marginalSurprises(model, rows, within(options, 0.7, 0.9));
  const usual = await usualOf(model, within(options, 0.9, 1));
  for (const [at, surprise] of marginal.values.entries()) {
    const column = at % rows.width;
    if (!Number.isNaN(surprise))
      scores.values[Math.floor(at / rows.width)] += surprise - usual.marginal[column] - usual.joint[column];
  }
  return scores;
}

const isolationOf = oncePerModel(async (model, query) => {
  const { rows } = await referenceOf(model, query);
  const isolation = isolationAmong(model.schema, rows);
  const ofBlank = isolation(blankRows(1, rows.width).values);
  const rise = riseOf(Float64Array.from(range(rows.count), (row) => isolation(rowOf(rows, row))));
  return (row: Float64Array): number => (rise > 0 ? (isolation(row) - ofBlank) / rise : 0);
});

/** Joint surprise, plus isolation. Trees learn a cluster of odd rows well, but it still lies apart from the rest. */
async function byIsolation(model: Model, rows: Rows, options: LogProbOptions): Promise<OutlierScores> {
  const scores = await jointSurprises(model, rows, within(options, 0, 0.8), FOLD_WINDOW);
  const usual = await usualOfFold(model, within(options, 0.8, 0.9));
  const isolation = await isolationOf(model, within(options, 0.9, 0.9));
  for (let row = 0; row < rows.count; row++) {
    const cells = rowOf(rows, row);
    const usualJoint = cells.reduce((total, cell, column) => total + (Number.isNaN(cell) ? 0 : usual.joint[column]), 0);
    scores.values[row] += ISOLATION_WEIGHT * usual.rise * isolation(cells) - usualJoint;
    await checkIn(options, 0.9 + (0.1 * row) / rows.count);
  }
  return scores;
}

/** How odd each row is. The usual amount is taken off for each cell, so a blank counts for nothing. */
export async function outlierScores(model: Model, rows: Rows, options: LogProbOptions = {}): Promise<OutlierScores> {
  const ask = model.folds && !options.given?.length ? byIsolation : bySurprises;
  return finished(options, await outOfSample(model, rows, options, 1, ask));
}
