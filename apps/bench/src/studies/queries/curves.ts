import { blankRows, impute, information, type Model, Random, type Rows } from '@oade/core';
import { columnOf, range } from '@oade/core/internal';

export interface Task {
  readonly model: Model;
  readonly rows: Rows;
  readonly target: number;
  /** The columns that may be measured. */
  readonly features: readonly number[];
}

/** Which column each row measures at a step, given what it knows so far. */
type Policy = (known: Rows, step: number) => Promise<number[]>;

export function byInformation({ model, rows, target, features }: Task): Policy {
  const costs = range(rows.width).map((column) => (features.includes(column) ? 1 : Infinity));
  return async (known) => (await information(model, known, { target, costs })).candidates.map(([best]) => best.column);
}

export function atRandom({ rows, features }: Task, seed: number): Policy {
  const orders = range(rows.count).map((row) => new Random(seed, row).permutation(features.length));
  return async (_, step) => orders.map((order) => features[order[step]]);
}

/** The mean squared error of the predicted target after 0, 1, … measurements. */
export async function squaredErrors({ model, rows, target, features }: Task, policy: Policy): Promise<number[]> {
  const known = blankRows(rows.count, rows.width);
  const truth = columnOf(rows, target);
  const errors: number[] = [];
  for (let step = 0; ; step++) {
    const guesses = columnOf((await impute(model, known, { columns: [target] })).rows, target);
    errors.push(guesses.reduce((total, guess, row) => total + (guess - truth[row]) ** 2, 0) / rows.count);
    if (step === features.length) return errors;
    for (const [row, column] of (await policy(known, step)).entries()) {
      known.values[row * rows.width + column] = rows.values[row * rows.width + column];
    }
  }
}

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The root mean squared error at each step, over several runs. */
export const rmseCurve = (runs: readonly (readonly number[])[]): number[] =>
  runs[0].map((_, step) => Math.sqrt(mean(runs.map((errors) => errors[step]))));

/** By the trapezoid rule, over the share of the features that is measured. */
export const areaUnder = (curve: readonly number[]): number => mean(curve.slice(1).map((y, k) => (y + curve[k]) / 2));
