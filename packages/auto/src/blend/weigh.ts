import { blankRows, complete, type FitResult, type Model, predict, type Rows, takeRows } from '@oade/core';
import { byState, clamp, columnOf, ordinaryCells, range, rowOf, Stack } from '@oade/core/internal';
import { spread } from '../held-out.js';
import type { ColumnWeights } from './blend.js';

const SCORED = { cells: 20_000, fewestRows: 200 };
/** The rows' worth of belief that both models are equally good. */
const DOUBT_ROWS = 6;
const VARIED_ROWS = 200;
const LEAST_WEIGHT = 0.05;

export interface Weighing {
  readonly weights: ColumnWeights;
  /** The share of the trees' error that the blend takes off, on average over the columns. */
  readonly gain: number;
}

/** For each row, a number's error, or that of each level's chance. The column is hidden. */
async function errorsOf(model: Model, rows: Rows, column: number): Promise<number[][]> {
  const variable = model.schema.variables[column];
  const cells = columnOf(rows, column);
  const hidden = { ...rows, values: rows.values.map((value, at) => (at % rows.width === column ? Number.NaN : value)) };
  const { at } = await predict(model, hidden, { columns: [column] });
  return Array.from(cells, (value, row) => {
    const cell = at(row, column);
    if (variable.type === 'number')
      return [(byState(variable, cell).mean() - value) / (variable.max - variable.min || 1)];
    return range(variable.levels).map((code) => Math.exp(cell.logProb(code)) - Number(code === value));
  });
}

/**
 * For each column, the variance of a guess between the folds. A fold's squared error is the whole forest's plus this.
 * It needs no true cells, and is measured on new rows with the blanks of `like`.
 */
async function foldVariances(trees: Model, like: Rows): Promise<number[]> {
  const { rows: drawn } = await complete(trees, blankRows(like.count, like.width));
  const variances: number[] = [];
  for (const [column, variable] of trees.schema.variables.entries()) {
    const keeps = (at: number): boolean => at % like.width === column || !Number.isNaN(like.values[at]);
    const rows = { ...drawn, values: drawn.values.map((value, at) => (keeps(at) ? value : Number.NaN)) };
    const cells = ordinaryCells(variable, columnOf(rows, column));
    const ordinary = takeRows(
      rows,
      range(rows.count).filter((row) => !Number.isNaN(cells[row])),
    );
    const errors: number[][] = [];
    for (const version of trees.folds?.models ?? []) errors.push((await errorsOf(version, ordinary, column)).flat());
    const means = errors[0].map((_, at) => errors.reduce((total, ofFold) => total + ofFold[at], 0) / errors.length);
    const squares = errors.flat().reduce((total, error, at) => total + (error - means[at % means.length]) ** 2, 0);
    variances.push(squares / errors.length / Math.max(1, ordinary.count));
  }
  return variances;
}

/** Each column's weights for the trees and the network, from cells that neither has learnt from. */
export async function weigh(trees: Model, network: FitResult, rows: Rows, valid?: Rows): Promise<Weighing> {
  const { variables } = trees.schema;
  const sets = valid ? [{ model: network.model, indices: range(valid.count) }] : network.heldOut;
  const most = Math.max(SCORED.fewestRows, SCORED.cells / rows.width) / sets.length;
  const versions = (!valid && trees.folds?.models) || [trees];
  const stacks = variables.map(() => ({ stack: new Stack(2), count: 0 }));
  for (const { model, indices } of sets) {
    const some = takeRows(valid ?? rows, spread(indices, most));
    const folds = range(some.count).map((row) =>
      versions.length > 1 ? (trees.folds?.foldOf(rowOf(some, row)) ?? 0) : 0,
    );
    for (const [column, variable] of variables.entries()) {
      const cells = ordinaryCells(variable, columnOf(some, column));
      const known = range(some.count)
        .filter((row) => !Number.isNaN(cells[row]))
        .sort((a, b) => folds[a] - folds[b]);
      const ofTrees: number[][] = [];
      for (const [fold, version] of versions.entries()) {
        ofTrees.push(
          ...(await errorsOf(
            version,
            takeRows(
              some,
              known.filter((row) => folds[row] === fold),
            ),
            column,
          )),
        );
      }
      for (const [k, errors] of (await errorsOf(model, takeRows(some, known), column)).entries()) {
        for (const [output, error] of errors.entries()) stacks[column].stack.add([ofTrees[k][output], error]);
      }
      stacks[column].count += known.length;
    }
  }
  if (versions.length > 1) {
    const variances = await foldVariances(trees, takeRows(rows, spread(range(rows.count), VARIED_ROWS)));
    for (const [column, { stack, count }] of stacks.entries()) stack.discount(0, count * variances[column]);
  }
  const weights = stacks.map(({ stack, count }) => {
    const [, share] = count > 0 ? stack.weights(DOUBT_ROWS / count) : [1, 0];
    const ofNetwork = share < LEAST_WEIGHT ? 0 : clamp(Number(share.toFixed(3)), 0, 1);
    return [1 - ofNetwork, ofNetwork];
  });
  // A weight that is fitted to n cells flatters their error by about 1 / n.
  const gains = stacks.map(
    ({ stack, count }, column) =>
      1 - Math.sqrt(((1 + 1 / count) * stack.errorOf(weights[column])) / stack.errorOf([1, 0])) || 0,
  );
  return { weights, gain: gains.reduce((a, b) => a + b) / gains.length };
}
