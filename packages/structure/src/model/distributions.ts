// A cell's distribution, held to some of its values.
import type { CellDistribution } from '@oade/core';
import { clamp, normalizeLogs, pointMass, startsOf } from '@oade/core/internal';
import { indexFrom } from '../solver/constraints.js';
import { type Domain, errorOf, type Interval, nearestPoint } from '../solver/domain.js';

/** A smaller difference of two values of a cdf is mostly rounding. */
const LEAST_MASS = 1e-9;
/** With less than the rest cut off, slices would err more than the mean moves. */
const NEARLY_ALL = 0.98;
const MEAN_SLICES = 48;

/** On some rising values alone, in proportion to their weights. */
export function listed(values: readonly number[], logWeights: readonly number[], domain: Domain): CellDistribution {
  const chances = logWeights.some(Number.isFinite)
    ? [...normalizeLogs(logWeights)]
    : values.map(() => 1 / values.length);
  const below = startsOf(chances);
  const quantile = (p: number): number => values[clamp(indexFrom(below, p) - 1, 0, values.length - 1)];
  const errorAt = (value: number): number => (domain.step > 0 ? errorOf(domain, value) : 1e-7 * Math.abs(value));
  return {
    logProb(value): number {
      const k = indexFrom(values, value - errorAt(value));
      return values[k] <= value + errorAt(value) ? Math.log(chances[k]) : -Infinity;
    },
    cdf: (value) => below[indexFrom(values, value + errorAt(value) + Number.MIN_VALUE)],
    quantile,
    mean: () => values.reduce((total, value, k) => total + chances[k] * (value - values[0]), values[0]),
    draw: (random) => quantile(random.uniform()),
    only: values.length === 1 ? values[0] : undefined,
  };
}

function uniform({ low, high }: Interval, domain: Domain): CellDistribution {
  const { step } = domain;
  const width = high - low + step;
  const quantile = (p: number): number => clamp(nearestPoint(domain, low - step / 2 + p * width), low, high);
  return {
    logProb: (value) => (Math.abs(value - (low + high) / 2) <= width / 2 ? Math.log((step || 1) / width) : -Infinity),
    cdf: (value) => clamp((nearestPoint(domain, value - 0.499 * step) - low + step) / width, 0, 1),
    quantile,
    mean: () => (low + high) / 2,
    draw: (random) => quantile(random.uniform()),
  };
}

/** The mean of a cdf that rises from 0 to 1 over an interval. The slice that could err most is halved, again and again. */
function meanOf(cdf: (value: number) => number, { low, high }: Interval, grid: Domain): number {
  const cuts = [low - grid.step, high];
  const below = [0, 1];
  const riskOf = (k: number): number => (below[k + 1] - below[k]) * (cuts[k + 1] - cuts[k] - 1.001 * grid.step);
  while (cuts.length <= MEAN_SLICES) {
    let worst = 0;
    for (let k = 1; k < cuts.length - 1; k++) if (riskOf(k) > riskOf(worst)) worst = k;
    if (!(riskOf(worst) > 0)) break;
    const middle = nearestPoint(grid, (cuts[worst] + cuts[worst + 1]) / 2);
    cuts.splice(worst + 1, 0, middle);
    below.splice(worst + 1, 0, cdf(middle));
  }
  return cuts.slice(1).reduce((sum, cut, k) => sum + ((below[k + 1] - below[k]) * (cuts[k] + grid.step + cut)) / 2, 0);
}

/**
 * Within an interval. `grid` is the model's own, and `domain` that of the interval. Where the model gives it nothing, all
 * of its values are alike.
 */
export function truncated(cell: CellDistribution, wanted: Interval, grid: Domain, domain: Domain): CellDistribution {
  const { step } = grid;
  const inside = step > 0 ? grid : wanted;
  const low = nearestPoint(grid, Math.max(wanted.low, inside.low) + 0.499 * step);
  const high = nearestPoint(grid, Math.min(wanted.high, inside.high) - 0.499 * step);
  const below = low <= high && low > -Infinity ? cell.cdf(low - step / 2) : 0;
  const mass = low <= high ? (high < Infinity ? cell.cdf(high) : 1) - below : 0;
  if (!(mass > LEAST_MASS)) {
    if (Number.isFinite(wanted.high - wanted.low)) return uniform(wanted, domain);
    return pointMass(Number.isFinite(wanted.low) ? wanted.low : wanted.high);
  }
  const cdf = (value: number): number => clamp((cell.cdf(value) - below) / mass, 0, 1);
  const quantile = (p: number): number => clamp(cell.quantile(below + p * mass), low, high);
  function mean(): number {
    if (mass > NEARLY_ALL) return clamp(cell.mean(), low, high);
    const ends = step > 0 ? { low, high } : { low: quantile(1e-6), high: quantile(1 - 1e-6) };
    return clamp(meanOf(cdf, ends, grid), low, high);
  }
  return {
    logProb: (value) =>
      value >= low - step / 2 && value <= high + step / 2 ? cell.logProb(value) - Math.log(mass) : -Infinity,
    cdf,
    quantile,
    mean,
    draw: (random) => quantile(random.uniform()),
  };
}

/** A category with a level for each value that its last level pools. */
export function unpool(cell: CellDistribution, kept: number, pool: Pool): CellDistribution {
  const ofPool = (): number => Math.exp(cell.logProb(kept));
  const pooledAt = (p: number): number => kept + clamp(indexFrom(pool.below, p) - 1, 0, pool.shares.length - 1);
  function quantile(p: number): number {
    const level = cell.quantile(p);
    return level < kept ? level : pooledAt(1 - (1 - p) / ofPool());
  }
  return {
    logProb: (code) => (code < kept ? cell.logProb(code) : cell.logProb(kept) + Math.log(pool.shares[code - kept])),
    cdf: (code) => (code < kept ? cell.cdf(code) : 1 - ofPool() * (1 - (pool.below[Math.floor(code) - kept + 1] ?? 1))),
    quantile,
    mean: () => cell.mean() + ofPool() * pool.shares.reduce((total, share, k) => total + share * k, 0),
    draw(random): number {
      const level = cell.draw(random);
      return level < kept ? level : pooledAt(random.uniform());
    },
  };
}

export interface Pool {
  readonly shares: readonly number[];
  /** The total share of the values before each. */
  readonly below: readonly number[];
}
