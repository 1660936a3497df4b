import { logSumExp } from './math.js';
import type { Random } from './random.js';
import { snapToGrid, type Variable } from './schema.js';

/** The distribution of one cell. A category's values are its codes. */
export interface CellDistribution {
  /** The log-probability of a value at its column's resolution, or its log-density in a continuous column. */
  logProb(value: number): number;
  /** P(cell ≤ value). */
  cdf(value: number): number;
  /** The least value whose `cdf` reaches p. */
  quantile(p: number): number;
  mean(): number;
  draw(random: Random): number;
  /** Set when one value has all of the probability. */
  readonly only?: number;
}

/** Finds a quantile by bisection, for a distribution with no formula for it. */
export function invertCdf(distribution: Pick<CellDistribution, 'cdf'>, variable: Variable, p: number): number {
  const grid = variable.type === 'number' ? variable : { min: 0, max: variable.levels - 1, step: 1 };
  let [low, high] = [grid.min - grid.step, grid.max];
  if (grid.step === 0) {
    for (let reach = high - low || 1; distribution.cdf(low) >= p && reach < 1e300; reach *= 2) low -= reach;
    for (let reach = high - low || 1; distribution.cdf(high) < p && reach < 1e300; reach *= 2) high += reach;
  }
  for (let i = 0; i < 100; i++) {
    const middle = snapToGrid(grid, (low + high) / 2);
    if (middle <= low || middle >= high || high - low < 1.5 * grid.step) break;
    if (distribution.cdf(middle) >= p) high = middle;
    else low = middle;
  }
  return high;
}

const NEGLIGIBLE = 1e-4;

/** The column, widened if a rule has put a cell beyond its range. */
function spanOf(variable: Variable, parts: readonly CellDistribution[], cdf: CellDistribution['cdf']): Variable {
  if (variable.type === 'category' || variable.step === 0) return variable;
  const { min, max, step } = variable;
  if (cdf(max) - cdf(min - step) > 1 - NEGLIGIBLE) return variable;
  const ends = parts.flatMap((part) => [part.quantile(NEGLIGIBLE), part.quantile(1 - NEGLIGIBLE)]);
  return { ...variable, min: snapToGrid(variable, Math.min(min, ...ends)), max: Math.max(max, ...ends) };
}

/** A weighted average of distributions of one cell. The weights sum to 1. */
export function mixture(
  variable: Variable,
  parts: readonly CellDistribution[],
  weights: ArrayLike<number>,
): CellDistribution {
  if (parts.length === 1) return parts[0];
  const [{ only }] = parts;
  if (only !== undefined && parts.every((part) => part.only === only)) return parts[0];
  const average = (read: (part: CellDistribution) => number): number =>
    parts.reduce((total, part, i) => total + weights[i] * read(part), 0);
  const cdf = (value: number): number => average((part) => part.cdf(value));
  let span: Variable | undefined;
  return {
    logProb: (value) => logSumExp(parts.map((part, i) => Math.log(weights[i]) + part.logProb(value))),
    cdf,
    quantile(p): number {
      span ??= spanOf(variable, parts, cdf);
      return invertCdf({ cdf }, span, p);
    },
    mean: () => average((part) => part.mean()),
    draw: (random) => parts[random.pick(weights)].draw(random),
  };
}

/** All of the probability on one value. */
export function pointMass(at: number): CellDistribution {
  return {
    logProb: (value) => (value === at ? 0 : -Infinity),
    cdf: (value) => Number(value >= at),
    quantile: () => at,
    mean: () => at,
    draw: () => at,
    only: at,
  };
}
