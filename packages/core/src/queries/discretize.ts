import type { CellDistribution } from '../distribution.js';
import { range } from '../math.js';
import type { Variable } from '../schema.js';

/** A value that stands for some of a cell's probability. */
export interface Outcome {
  readonly value: number;
  readonly weight: number;
}

const MOST_LISTED_LEVELS = 256;

/** Every value of a column that has few. */
function listValues(variable: Variable, resolution: number): number[] | undefined {
  if (variable.type === 'category') {
    return variable.levels <= Math.max(MOST_LISTED_LEVELS, resolution) ? range(variable.levels) : undefined;
  }
  const { min, max, step } = variable;
  const count = Math.round((max - min) / step) + 1;
  return count <= resolution ? range(count).map((k) => min + k * step) : undefined;
}

/** A cell's values if they are few, or else the middles of `resolution` equally probable slices. */
export function outcomesOf(variable: Variable, cell: CellDistribution, resolution: number): Outcome[] {
  const listed = listValues(variable, resolution);
  if (listed) {
    return listed.map((value) => ({ value, weight: Math.exp(cell.logProb(value)) })).filter(({ weight }) => weight > 0);
  }
  const weights = new Map<number, number>();
  for (let k = 0; k < resolution; k++) {
    const value = cell.quantile((k + 0.5) / resolution);
    weights.set(value, (weights.get(value) ?? 0) + 1 / resolution);
  }
  return Array.from(weights, ([value, weight]) => ({ value, weight }));
}

/**
 * Cuts a column into its values if they are few, or else into `resolution` bins that `cell` finds equally probable.
 * The result gives the probability of each bin under any distribution of that column.
 */
export function binsOf(
  variable: Variable,
  cell: CellDistribution,
  resolution: number,
): (other: CellDistribution) => number[] {
  const listed = listValues(variable, resolution);
  if (listed) return (other) => listed.map((value) => Math.exp(other.logProb(value)));
  const quantiles = range(resolution - 1).map((k) => cell.quantile((k + 1) / resolution));
  // A value that spans several quantiles gets a bin to itself, or it would swallow the values below it.
  const step = variable.type === 'number' ? variable.step : 1;
  const cuts = quantiles.map((value, k) => (value === quantiles[k + 1] ? value - step : value));
  const edges = [...new Set(cuts)].sort((a, b) => a - b);
  return (other) => {
    const below = [0, ...edges.map((edge) => other.cdf(edge)), 1];
    return below.slice(1).map((p, k) => Math.max(0, p - below[k]));
  };
}
