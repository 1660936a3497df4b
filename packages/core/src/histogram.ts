import type { CellDistribution } from './distribution.js';
import { clamp, range } from './math.js';
import { gridOf, type Variable } from './schema.js';
import { ORDINARY, ordinaryPart, stateCount, stateReader } from './states.js';

/**
 * Bins with an even spread inside each. On a grid, the edges count steps from the column's minimum, and grid point k
 * covers k … k + 1. In a continuous column they are values, and the first and last bins are exponential tails
 * whose widths are their scales.
 */
export interface Histogram {
  readonly edges: readonly number[];
  /** In proportion to each bin's probability. */
  readonly counts: ArrayLike<number>;
}

/** The bin that holds a position. The end bins also take whatever lies beyond them. */
export function binOf(edges: ArrayLike<number>, position: number): number {
  let [low, high] = [0, edges.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] <= position) low = middle;
    else high = middle;
  }
  return low;
}

/** Even quantiles, and up to `cuts` ever finer ones towards each end, while `least` of the cells lie beyond. */
export function tailedQuantiles(bins: number, cells: number, cuts: number, least: number): number[] {
  const tail = range(cuts)
    .map((k) => 1 / bins / 2 ** (k + 1))
    .filter((p) => p * cells >= least);
  return [...range(bins + 1).map((k) => k / bins), ...tail, ...tail.map((p) => 1 - p)].sort((a, b) => a - b);
}

/** Maps a value to the units of a histogram's edges. */
export function positionOf(variable: Variable): (value: number) => number {
  const { min, step, levels } = gridOf(variable);
  if (step === 0) return (value) => value;
  const lastOrdinary = levels - 1 - stateCount(variable);
  return (value) => {
    const position = Math.round((value - min) / step);
    return position >= levels ? lastOrdinary : Math.max(0, position);
  };
}

/** Edges at rising quantiles, from 0 to 1. A state, or a grid point that is common enough, gets a bin to itself. */
function chooseEdges(variable: Variable, positions: Float64Array, quantiles: readonly number[]): number[] {
  if (variable.type === 'category') return range(variable.levels + 1);
  const sorted = positions.toSorted();
  const distinct = (edges: number[]): number[] => [...new Set(edges)].sort((a, b) => a - b);
  const cuts = sorted.length ? quantiles.map((p) => sorted[Math.floor(p * (sorted.length - 1))]) : [];
  if (variable.step > 0) {
    const ends = cuts.filter((cut, k) => cut === cuts[k + 1] || k === cuts.length - 1).map((cut) => cut + 1);
    const { levels } = gridOf(variable);
    return distinct([0, ...cuts, ...ends, ...range(stateCount(variable) + 1).map((k) => levels - k)]);
  }
  const inner = distinct(cuts.length ? cuts : [variable.min, variable.max]);
  const [low, high] = [inner[0], inner[inner.length - 1]];
  const scale = Math.max((high - low) / 4 || 1, 1e-9 * Math.max(-low, high));
  return [low - scale, ...inner, high + scale];
}

export function fitHistogram(
  variable: Variable,
  cells: Float64Array,
  quantiles: readonly number[],
  smoothing: number,
): Histogram {
  const positions = cells.filter((cell) => !Number.isNaN(cell)).map(positionOf(variable));
  const edges = chooseEdges(variable, positions, quantiles);
  const counts = new Float64Array(edges.length - 1).fill(smoothing);
  for (const position of positions) counts[binOf(edges, position)]++;
  // Rounded as a model file rounds them, so that saving changes no answer.
  return { edges, counts: new Float32Array(counts) };
}

/** Whether edges from a model file could have come from `fitHistogram`. */
export function edgesFit(variable: Variable, edges: readonly number[]): boolean {
  if (edges.some((edge, k) => k > 0 && edge <= edges[k - 1])) return false;
  const { step, levels } = gridOf(variable);
  return step === 0 ? edges.length >= 3 : edges.every(Number.isInteger) && edges[0] === 0 && edges.at(-1) === levels;
}

/** A value past either end of a grid is less likely than that end: by a factor of e for each this share of the range. */
const TAIL_SHARE = 0.05;

/** The ends of a column's ordinary values, and the scale of the tails past them. Continuous columns have tail bins instead. */
export function tailsOf(variable: Variable): { min: number; max: number; scale: number } {
  if (variable.type === 'category' || variable.step === 0) return { min: 0, max: 0, scale: Infinity };
  const { min, max, step } = ordinaryPart(variable);
  return { min: min - step / 2, max: max + step / 2, scale: TAIL_SHARE * max - TAIL_SHARE * min + step };
}

export function histogramDistribution(variable: Variable, histogram: Histogram, temperature = 1): CellDistribution {
  const { edges, counts } = histogram;
  const { min, step, levels } = gridOf(variable);
  const last = counts.length - 1;
  const widths = range(last + 1).map((b) => edges[b + 1] - edges[b]);
  const logHeights = widths.map((width, b) => Math.log(counts[b] / width));
  const peak = logHeights.reduce((a, b) => Math.max(a, b));
  const masses = widths.map((width, b) => width * Math.exp((logHeights[b] - peak) / temperature));
  const total = masses.reduce((a, b) => a + b);
  const shares = masses.map((mass) => mass / total);
  const logDensities = shares.map((share, b) => Math.log(share / widths[b]));
  const below = [0];
  for (const [b, share] of shares.entries()) below.push(below[b] + share);

  const toPosition = positionOf(variable);
  const tailOf = (b: number): number => (step > 0 ? 0 : b === 0 ? -1 : Number(b === last));
  /** How many scales a position lies into a tail. */
  const depth = (b: number, position: number): number => Math.abs(position - edges[b || 1]) / widths[b];

  function pastTheEnds(value: number): number {
    if (step === 0 || (value >= min && value <= min + (levels - 1) * step)) return 0;
    const tails = tailsOf(variable);
    if (stateReader(variable)(value) !== ORDINARY) return 0;
    return Math.min(Number.MAX_VALUE, Math.max(0, tails.min - value, value - tails.max) / tails.scale || 0);
  }

  function quantile(p: number): number {
    const b = binOf(below, p * (1 - Number.EPSILON));
    const part = clamp((p - below[b]) / shares[b] || 0, 0, 1);
    if (tailOf(b)) return edges[b || 1] - tailOf(b) * widths[b] * Math.log(b === 0 ? part : 1 - part);
    return step === 0
      ? edges[b] + part * widths[b]
      : min + step * (edges[b] + Math.max(0, Math.ceil(part * widths[b] - 1e-9) - 1));
  }

  return {
    logProb(value) {
      const position = toPosition(value);
      const b = binOf(edges, position);
      return logDensities[b] - (tailOf(b) ? depth(b, position) : pastTheEnds(value));
    },
    cdf(value) {
      const position = step === 0 ? value : clamp(Math.floor((value - min) / step + 1e-6) + 1, 0, levels);
      const b = binOf(edges, position);
      if (!tailOf(b)) return Math.min(1, below[b] + (shares[b] * (position - edges[b])) / widths[b]);
      const beyond = shares[b] * Math.exp(-depth(b, position));
      return b === 0 ? beyond : 1 - beyond;
    },
    quantile,
    mean() {
      const centre = shares.reduce((sum, share, b) => sum + share * (edges[b] + (widths[b] * (1 + tailOf(b))) / 2), 0);
      return step === 0 ? centre : min + step * (centre - 0.5);
    },
    draw: (random) => quantile(random.uniform()),
  };
}
