import {
  blankRows,
  complete,
  type FitResult,
  type Model,
  type NumberVariable,
  predict,
  type Rows,
  takeRows,
} from '@oade/core';
import { byState, clamp, columnOf, ordinaryCells, ownWidth, range, rowOf, Stack } from '@oade/core/internal';
import { spread } from '../held-out.js';
import type { ColumnWeights } from './blend.js';

const SCORED = { cells: 20_000, fewestRows: 200 };
/** The rows' worth of belief that both models are equally good. */
const DOUBT_ROWS = 6;
const VARIED_ROWS = { fewest: 50, most: 300 };
const LEAST_WEIGHT = 0.05;

export interface Weighing {
  readonly weights: ColumnWeights;
  /** The share of the trees' error that the blend takes off, on average over the columns. */
  readonly gain: number;
}

const spanOf = ({ min, max }: NumberVariable): number => max - min || 1;

/** For each row, with the column hidden: a number's mean as a share of its range, or each level's chance. */
async function guessesOf(model: Model, rows: Rows, column: number): Promise<number[][]> {
  const variable = model.schema.variables[column];
  const hidden = { ...rows, values: rows.values.map((value, at) => (at % rows.width === column ? Number.NaN : value)) };
  const { at } = await predict(model, hidden, { columns: [column] });
  return range(rows.count).map((row) => {
    const cell = at(row, column);
    if (variable.type === 'number') return [(byState(variable, cell).mean() - variable.min) / spanOf(variable)];
    return range(variable.levels).map((code) => Math.exp(cell.logProb(code)));
  });
}

async function errorsOf(model: Model, rows: Rows, column: number): Promise<number[][]> {
  const variable = model.schema.variables[column];
  const cells = columnOf(rows, column);
  const truthOf = (cell: number, output: number): number =>
    variable.type === 'number' ? (cell - variable.min) / spanOf(variable) : Number(cell === output);
  return (await guessesOf(model, rows, column)).map((guesses, row) =>
    guesses.map((guess, output) => guess - truthOf(cells[row], output)),
  );
}

/**
 * The variance of a column's guesses between the folds. A fold's squared error is the whole forest's plus this. It needs
 * no true cells, so it is measured where the column is blank, or else on new rows.
 */
async function foldVariance(trees: Model, rows: Rows, drawn: Rows, column: number): Promise<number> {
  const blank = range(rows.count).filter((row) => Number.isNaN(rows.values[row * rows.width + column]));
  const isReal = blank.length >= VARIED_ROWS.fewest;
  const some = isReal ? takeRows(rows, spread(blank, VARIED_ROWS.most)) : drawn;
  const guesses: number[][] = [];
  for (const version of trees.folds?.models ?? []) guesses.push((await guessesOf(version, some, column)).flat());
  const means = guesses[0].map((_, at) => guesses.reduce((total, ofFold) => total + ofFold[at], 0) / guesses.length);
  const squares = guesses.flat().reduce((total, guess, at) => total + (guess - means[at % means.length]) ** 2, 0);
  // Folds disagree more on new rows than on real ones.
  return ((isReal ? 1 : 0.5) * squares) / guesses.length / some.count;
}

/** Each column's weights for the trees and the network, from cells that neither has learnt from. */
export async function weigh(trees: Model, network: FitResult, rows: Rows, valid?: Rows): Promise<Weighing> {
  const variables = trees.schema.variables.slice(0, ownWidth(trees.schema));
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
    const { rows: drawn } = await complete(trees, blankRows(VARIED_ROWS.most, rows.width));
    for (const [column, { stack, count }] of stacks.entries()) {
      stack.discount(0, count * (await foldVariance(trees, rows, drawn, column)));
    }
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
  const ofContext = (trees.schema.context ?? []).map(() => [1, 0]);
  return { weights: [...weights, ...ofContext], gain: gains.reduce((a, b) => a + b) / gains.length };
}
