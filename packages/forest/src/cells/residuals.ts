// The rest of a number's values are told by how far they lie from a guess: e = score − (offset + slope · the guess's
// score). Squashed to 0 … 1, e is cut into bins. Those bins and the column's points are the classes that trees predict.
import type { Random } from '@oade/core';
import { binOf, clamp } from '@oade/core/internal';
import type { Ranks } from './ranks.js';

export interface Residuals {
  readonly offset: number;
  readonly slope: number;
  /** A typical size of e. */
  readonly width: number;
  /** Its logarithm grows by this with each step of the base's doubt. */
  readonly growth: number;
  /** Those of the bins, from 0 to 1. */
  readonly edges: readonly number[];
}

/** The cdf of Student's t with two degrees of freedom, whose tails leave any value some chance. */
export function squash(t: number): number {
  if (!Number.isFinite(t)) return Number(t > 0);
  const root = Math.sqrt(1 + t * t);
  const tail = 0.5 / (root * (root + Math.abs(t)));
  return t < 0 ? tail : 1 - tail;
}

export const unsquash = (w: number): number => (w - 0.5) / Math.sqrt(w * (1 - w));

export const centreOf = (ranks: Ranks, { offset, slope }: Residuals, rank: number): number =>
  offset + slope * ranks.scoreOf(rank);

/** The residuals of one guess, whose doubt has this code. */
export const withDoubt = (residuals: Residuals, doubt: number): Residuals => ({
  ...residuals,
  width: residuals.width * Math.exp(residuals.growth * doubt),
});

/** Twice the rate at which the base's own deviation grows with its doubt. */
const MOST_GROWTH = 0.05;

export const classCount = (ranks: Ranks, { edges }: Residuals): number => ranks.points.length + edges.length - 1;

interface Binning {
  /** For each cell, the code of the base's doubt. Without them, all residuals have one width. */
  readonly doubts?: Uint8Array;
  /** Where to cut, as shares of the residuals. */
  readonly quantiles: readonly number[];
  /** How much of the fitted slope to use, given the share of the variance that it explains. */
  trust(explained: number): number;
}

/** The residuals of some cells from guesses of them, each cell's class, and its e in units of the width. */
export function fitResiduals(
  ranks: Ranks,
  cells: Float64Array,
  guessRanks: Float64Array,
  { doubts, quantiles, trust }: Binning,
  random: Random,
): { residuals: Residuals; classes: Float32Array; errors: Float64Array } {
  const classes = new Float32Array(cells.length);
  const [rest, xs, ys] = [[] as number[], [] as number[], [] as number[]];
  for (let k = 0; k < cells.length; k++) {
    classes[k] = ranks.pointOf(cells[k]);
    if (classes[k] >= 0) continue;
    rest.push(k);
    xs.push(ranks.scoreOf(guessRanks[k]));
    // A repeated value spans many ranks.
    ys.push(ranks.scoreOf(ranks.rankOf(cells[k] + (random.uniform() - 0.5) * ranks.variable.step)));
  }
  const meanOf = (of: (i: number) => number): number => {
    let total = 0;
    for (let i = 0; i < rest.length; i++) total += of(i);
    return total / Math.max(1, rest.length);
  };
  const [x, y] = [meanOf((i) => xs[i]), meanOf((i) => ys[i])];
  const [xx, xy, yy] = [
    meanOf((i) => (xs[i] - x) ** 2),
    meanOf((i) => (xs[i] - x) * (ys[i] - y)),
    meanOf((i) => (ys[i] - y) ** 2),
  ];
  const slope = xy > 0 && xx > 1e-9 ? Math.min(1.5, xy / xx) * trust(xy ** 2 / (xx * yy)) : 0;
  const offset = y - slope * x;
  const gaps = new Float64Array(rest.length);
  for (let i = 0; i < rest.length; i++) gaps[i] = ys[i] - offset - slope * xs[i];
  const doubtOf = (i: number): number => doubts?.[rest[i]] ?? 0;
  const usual = meanOf(doubtOf);
  const spread = meanOf((i) => (doubtOf(i) - usual) ** 2);
  const rise = spread > 0 ? meanOf((i) => (doubtOf(i) - usual) * Math.log(Math.abs(gaps[i]) + 1e-4)) / spread : 0;
  const growth = clamp(rise, 0, MOST_GROWTH);
  for (let i = 0; growth > 0 && i < rest.length; i++) gaps[i] /= Math.exp(growth * doubtOf(i));
  const width = Math.max(
    1e-12,
    rest.length > 4 ? 1.5 * meanOf((i) => Math.abs(gaps[i])) : 2 / Math.exp(growth * usual),
  );
  const squashed = gaps.map((gap) => squash(gap / width));
  const sorted = squashed.toSorted();
  const cuts = quantiles
    .filter((p) => Math.min(p, 1 - p) * sorted.length >= 2)
    .map((p) => Math.floor(p * sorted.length))
    .map((at) => Math.fround((sorted[at - 1] + sorted[at]) / 2));
  const edges = [...new Set([0, ...cuts, 1])];
  const errors = new Float64Array(cells.length);
  for (let i = 0; i < rest.length; i++) {
    classes[rest[i]] = ranks.points.length + binOf(edges, squashed[i]);
    errors[rest[i]] = gaps[i] / width;
  }
  return { residuals: { offset, slope, width, growth, edges }, classes, errors };
}
