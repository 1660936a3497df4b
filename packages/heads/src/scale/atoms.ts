/** A value on a column's grid, and how many cells hold it. */
export interface Run {
  readonly value: number;
  readonly count: number;
}

const FEW_VALUES = 20;
const NEIGHBOURS = 4;
const LEAST = { count: 3, share: 0.002, nats: 4 };

/** How strongly a count speaks against a smooth distribution: its Poisson log-likelihood ratio, at the rate around it. */
function excessOf(runs: readonly Run[], at: number, step: number): number {
  const around = runs.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
  const { count } = runs[at];
  const points = (around[around.length - 1].value - around[0].value) / step;
  const rate = (around.reduce((total, run) => total + run.count, 0) - count) / points;
  return count > rate ? count * Math.log(count / rate) - (count - rate) : 0;
}

/**
 * The values that get a probability of their own, the commonest first: those that repeat far more than their neighbours
 * and, in a column of few values, all that repeat. The runs are in rising order.
 */
export function chooseAtoms(runs: readonly Run[], step: number, most: number): number[] {
  const often = Math.max(LEAST.count, LEAST.share * runs.reduce((total, { count }) => total + count, 0));
  return runs
    .filter(({ count }, at) => count >= often && (runs.length <= FEW_VALUES || excessOf(runs, at, step) >= LEAST.nats))
    .sort((a, b) => b.count - a.count)
    .slice(0, most)
    .map(({ value }) => value);
}
