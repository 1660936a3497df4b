import type { CellDistribution, Random } from '@oade/core';
import { binOf, clamp, invertCdf, snapToGrid, stateCount } from '@oade/core/internal';
import { CategoryCell } from './category.js';
import type { Ranks } from './ranks.js';
import { type Residuals, squash, unsquash } from './residuals.js';

/** Over fewer ranks than this, a difference of two cdfs is mostly rounding. */
export const LEAST_SPAN = 1e-7;

/** A last cdf may be a rounding short of 1, which a logit would tell apart. */
export const NEARLY_1 = 1 - 1e-12;

/** A value of one of a number's classes. `within` says where in a bin, from 0 to 1. */
export function valueOfClass(
  ranks: Ranks,
  { width, edges }: Residuals,
  centre: number,
  label: number,
  within: number,
): number {
  const bin = label - ranks.points.length;
  if (bin < 0) return ranks.points[label];
  const error = width * unsquash(edges[bin] + within * (edges[bin + 1] - edges[bin]));
  return ranks.rest.quantile(clamp(ranks.rankAt(centre + error), 1e-12, 1 - 1e-12));
}

/** A number's distribution, from the chances of its classes. They are worked out only if more than the mean is asked. */
export class NumberCell implements CellDistribution {
  #chances?: Float64Array;

  /** `guess` is the mean of its ordinary values, as the trees estimate it directly. */
  constructor(
    readonly ranks: Ranks,
    readonly residuals: Residuals,
    readonly guess: number,
    readonly centre: number,
    readonly readChances: () => Float64Array,
  ) {}

  get chances(): Float64Array {
    this.#chances ??= this.readChances();
    return this.#chances;
  }

  /** The chance of being no point, and of a rank up to this one. */
  #upTo(rank: number): number {
    const { chances, residuals } = this;
    const { edges } = residuals;
    const first = this.ranks.points.length;
    const w = squash((this.ranks.scoreOf(rank > NEARLY_1 ? 1 : Math.max(0, rank)) - this.centre) / residuals.width);
    const bin = binOf(edges, w);
    let total = (chances[first + bin] * (w - edges[bin])) / (edges[bin + 1] - edges[bin]);
    for (let k = 0; k < bin; k++) total += chances[first + k];
    return total;
  }

  logProb(value: number): number {
    const { rest, ordinary, variable } = this.ranks;
    const point = this.ranks.pointOf(value);
    if (point >= 0 && point < stateCount(variable)) return Math.log(this.chances[point]);
    const { min, max, step } = ordinary;
    const inside = step > 0 ? snapToGrid(ordinary, clamp(value, min, max)) : value;
    const high = clamp(rest.cdf(inside), LEAST_SPAN, 1);
    const low = Math.min(rest.cdf(inside - step), high - LEAST_SPAN);
    // How much likelier these ranks are than in the column as a whole.
    const odds = Math.max(1e-30, this.#upTo(high) - this.#upTo(low)) / (high - low);
    const ofRest = rest.logProb(value) + Math.log(odds);
    return point < 0 ? ofRest : Math.log(this.chances[point] + Math.exp(ofRest));
  }

  cdf(value: number): number {
    const { points, rest, variable } = this.ranks;
    let total = this.#upTo(rest.cdf(value));
    for (let k = 0; k < points.length; k++) if (points[k] <= value + 1e-6 * variable.step) total += this.chances[k];
    return Math.min(1, total);
  }

  quantile(p: number): number {
    if (this.ranks.points.length > 0) return invertCdf(this, this.ranks.variable, p);
    const { chances } = this;
    let [bin, left] = [0, p];
    for (; bin < chances.length - 1 && left > chances[bin]; bin++) left -= chances[bin];
    return valueOfClass(this.ranks, this.residuals, this.centre, bin, clamp(left / chances[bin] || 0, 0, 1));
  }

  mean(): number {
    const { points, variable } = this.ranks;
    let mean = this.guess;
    for (let state = 0; state < stateCount(variable); state++)
      mean += this.chances[state] * (points[state] - this.guess);
    return mean;
  }

  draw(random: Random): number {
    const label = new CategoryCell(this.chances).draw(random);
    return valueOfClass(this.ranks, this.residuals, this.centre, label, random.uniform());
  }
}
