/** A value on a column's grid, and how many cells hold it. */
export interface Run {
  readonly value: number;
  readonly count: number;
}

const FEW_VALUES = 20;
const NEIGHBOURS = 4;
const LEAST = { count: 3, share: 0.002, nats: 4 };
// In a long tail: the quantile that stands for a small value, and the share of a heap that is kept wherever it lies.
const TAIL = { small: 0.1, commonShare: 0.05 };

const totalOf = (runs: readonly Run[]): number => runs.reduce((total, { count }) => total + count, 0);
const gcd = (a: number, b: number): number => (b > 0 ? gcd(b, a % b) : a);

/** The widest step that fits some neighbours. Numbers with few significant digits, such as 1.3M, thin out as they grow. */
const localStep = (around: readonly Run[], step: number): number =>
  step * around.reduce((common, { value }) => gcd(common, Math.round((value - around[0].value) / step)), 0);

/** How strongly a count speaks against a smooth distribution: its Poisson log-likelihood ratio, at the rate around it. */
function excessOf(count: number, around: readonly Run[], step: number): number {
  const points = (around[around.length - 1].value - around[0].value) / step;
  const rate = (totalOf(around) - count) / points;
  return count > rate ? count * Math.log(count / rate) - (count - rate) : 0;
}

/**
 * A network never quite turns a rare point mass off. Far out in a long tail, what is left of it would be most of a small
 * value's mean. This tells such a heap: by its share alone, it adds more than a small value.
 */
function swampTest(runs: readonly Run[]): (run: Run) => boolean {
  const total = totalOf(runs);
  // A heap at the least value, such as many zeros, says nothing of what is small.
  let small = 1;
  for (let left = TAIL.small * (total - runs[0].count); left > runs[small].count; small++) left -= runs[small].count;
  const above = (value: number): number => value - runs[0].value;
  return ({ value, count }) =>
    count < TAIL.commonShare * total && (count / total) * above(value) > above(runs[small].value);
}

/**
 * The values that get a probability of their own, the commonest first: those that repeat far more than their neighbours
 * and, in a column of few values, all that repeat. The runs are in rising order.
 */
export function chooseAtoms(runs: readonly Run[], step: number, most: number, isLongTailed = false): number[] {
  const often = Math.max(LEAST.count, LEAST.share * totalOf(runs));
  const isFew = runs.length <= FEW_VALUES;
  const swamps = isLongTailed && !isFew ? swampTest(runs) : undefined;
  function isHeap(run: Run, at: number): boolean {
    if (swamps?.(run)) return false;
    const around = runs.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
    return excessOf(run.count, around, isLongTailed ? localStep(around, step) : step) >= LEAST.nats;
  }
  return runs
    .filter((run, at) => run.count >= often && (isFew || isHeap(run, at)))
    .sort((a, b) => b.count - a.count)
    .slice(0, most)
    .map(({ value }) => value);
}
