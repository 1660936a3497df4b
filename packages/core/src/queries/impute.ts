import type { CellDistribution } from '../distribution.js';
import { leavesOf } from '../ensemble.js';
import { InputError } from '../errors.js';
import { range } from '../math.js';
import type { Model } from '../model.js';
import { finished } from '../progress.js';
import { blankRows, checkRows, type Rows, takeRows } from '../rows.js';
import { checkColumns, type Variable } from '../schema.js';
import { byState, intervalAround, statePoints } from '../states.js';
import { type Accuracy, accuracyOf, exactSizes } from './particles.js';
import { forEachPrediction, type PredictOptions } from './predict.js';

export interface Completion extends Accuracy {
  readonly rows: Rows;
}

export interface IntervalOptions extends PredictOptions {
  /** The probability within each interval. 0.9 by default. */
  readonly coverage?: number;
}

/** Each field has the shape of the rows, and is NaN where it does not apply. */
export interface Intervals extends Completion {
  /** The ends of a filled number's central interval, which always holds the number. */
  readonly low: Rows;
  readonly high: Rows;
  /** The probability of a filled category. */
  readonly probability: Rows;
}

/** The log-probability of a code's commonest value, which is less than the code's own if it pools several. */
function logProbOfValue(variable: Variable, cell: CellDistribution, code: number): number {
  const pools = variable.type === 'category' && code === variable.levels - 1;
  return cell.logProb(code) + (pools ? Math.log(variable.poolShare ?? 1) : 0);
}

/** The single value that errs least: a category's likeliest value, or a number's mean within its likeliest state. */
export function bestGuess(variable: Variable, cell: CellDistribution): number {
  if (variable.type === 'number') {
    if (!variable.states) return cell.mean();
    const { likeliest, mean } = byState(variable, cell);
    return statePoints(variable)[likeliest] ?? mean();
  }
  const scores = range(variable.levels).map((code) => logProbOfValue(variable, cell, code));
  return scores.reduce((best, score, code) => (score > scores[best] ? code : best), 0);
}

async function guessBlanks(
  model: Model,
  rows: Rows,
  options: PredictOptions,
  onGuess?: (at: number, variable: Variable, cell: CellDistribution, guess: number) => void,
): Promise<Completion> {
  checkRows(model.schema, rows);
  const { count, width } = rows;
  const { variables } = model.schema;
  const columns = checkColumns(model.schema, options.columns ?? range(width));
  const values = rows.values.slice();
  const incomplete = range(count).filter((row) => columns.some((j) => Number.isNaN(values[row * width + j])));
  const [{ model: leaf }] = leavesOf(model);
  const found = await forEachPrediction(model, takeRows(rows, incomplete), options, (i, cellAt) => {
    const start = incomplete[i] * width;
    const [given, guesses] = [rows.values, values].map((all) => all.subarray(start, start + width));
    const blanks = columns.filter((column) => Number.isNaN(given[column]));
    const cells: CellDistribution[] = [];
    for (const column of blanks) {
      cells[column] = cellAt(column);
      guesses[column] = bestGuess(variables[column], cells[column]);
    }
    if (!options.columns) leaf.reconcile?.(given, guesses, (column) => cells[column]);
    for (const column of blanks) {
      if (!Number.isNaN(guesses[column])) onGuess?.(start + column, variables[column], cells[column], guesses[column]);
    }
  });
  const sizes = exactSizes(count);
  for (const [i, row] of incomplete.entries()) sizes[row] = found[i];
  return finished(options, { rows: { count, width, values }, ...accuracyOf(sizes) });
}

/** The rows, with each blank replaced by its best guess. Means are not rounded to their grid. */
export function impute(model: Model, rows: Rows, options: PredictOptions = {}): Promise<Completion> {
  return guessBlanks(model, rows, options);
}

/** `impute`, with how sure each guess is. */
export async function imputeWithIntervals(model: Model, rows: Rows, options: IntervalOptions = {}): Promise<Intervals> {
  const { coverage = 0.9 } = options;
  if (!(coverage > 0 && coverage < 1)) throw new InputError(`The coverage must lie between 0 and 1, not ${coverage}.`);
  const [low, high, probability] = range(3).map(() => blankRows(rows.count, rows.width));
  const completion = await guessBlanks(model, rows, options, (at, variable, cell, guess) => {
    if (variable.type === 'category') probability.values[at] = Math.exp(logProbOfValue(variable, cell, guess));
    else [low.values[at], high.values[at]] = intervalAround(variable, cell, guess, coverage);
  });
  return { ...completion, low, high, probability };
}
