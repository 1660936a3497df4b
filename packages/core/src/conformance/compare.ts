import { InputError } from '../errors.js';
import type { Model } from '../model.js';
import { type LogProbOptions, logProb } from '../queries/log-prob.js';
import { type Rows, rowsFrom, sliceRows } from '../rows.js';

/** What float32 sums may differ by. */
export const ROUNDING = 1e-4;

export const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export async function probabilitiesOf(
  model: Model,
  rows: readonly number[][],
  options?: LogProbOptions,
): Promise<number[]> {
  return Array.from((await logProb(model, rowsFrom(rows), options)).values, Math.exp);
}

export function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

export function demandClose(what: string, found: ArrayLike<number>, wanted: ArrayLike<number>, within: number): void {
  demand(found.length === wanted.length, `${what}: found ${found.length} values, not ${wanted.length}.`);
  for (let i = 0; i < found.length; i++) {
    demand(
      Math.abs(found[i] - wanted[i]) <= within,
      `${what}: found ${found[i]} at index ${i}, not ${wanted[i]} ± ${within}.`,
    );
  }
}

/**
 * Each row of `space` must be drawn within five standard errors of its expected count, and no other row at all. Where the
 * draws and the probabilities are two estimates, each has the error of the `learnedFrom` rows too.
 */
export function demandFrequencies(
  drawn: Rows,
  space: readonly number[][],
  probabilities: readonly number[],
  learnedFrom = Infinity,
): void {
  const counts = new Map(space.map((row) => [row.join(), 0]));
  for (let i = 0; i < drawn.count; i++) {
    const row = sliceRows(drawn, i, i + 1).values.join();
    demand(counts.has(row), `The row [${row}] was drawn, but is impossible.`);
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  for (const [i, [row, count]] of [...counts].entries()) {
    const expected = drawn.count * probabilities[i];
    const error = Math.sqrt(expected * (1 - probabilities[i]) * (1 + drawn.count / learnedFrom) + 1);
    demandClose(`Draws of [${row}]`, [count], [expected], 5 * error);
  }
}

export async function demandRefusal(what: string, attempt: () => Promise<unknown>): Promise<void> {
  try {
    await attempt();
  } catch (error) {
    return demand(error instanceof InputError, `${what} threw "${error}", not an InputError.`);
  }
  throw new Error(`${what} was not refused.`);
}
