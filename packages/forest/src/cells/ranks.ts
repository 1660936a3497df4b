// A number is either one of a few *points*, or has a rank among the rest of its column. Ranks keep a draw in range and
// give every repeated value its due, however the column is shaped.
import type { CellDistribution, NumberVariable } from '@oade/core';
import { binOf, clamp, histogramDistribution, ordinaryPart, startsOf } from '@oade/core/internal';
import type { Marginal } from './marginal.js';

export const logit = (p: number): number => Math.log(p / (1 - p));

export class Ranks {
  readonly points: readonly number[];
  /** Of the values that are no points. */
  readonly rest: CellDistribution;
  readonly ordinary: NumberVariable;
  /** For each bin, the share of the rest that lies before it. */
  readonly below: Float64Array;
  /** No guess has a rank nearer than this to either end. */
  readonly margin: number;
  readonly edges: Float64Array;

  constructor(
    readonly variable: NumberVariable,
    { points, histogram }: Marginal,
  ) {
    this.points = points;
    this.ordinary = ordinaryPart(variable);
    this.rest = histogramDistribution(this.ordinary, histogram);
    const running = startsOf(Array.from(histogram.counts));
    const total = running[running.length - 1];
    this.below = Float64Array.from(running, (count) => count / total);
    this.margin = 0.5 / (total + 2);
    this.edges = Float64Array.from(histogram.edges);
  }

  /** The index of the point that a value is, or −1. */
  pointOf(value: number): number {
    const { points, variable } = this;
    for (let k = 0; k < points.length; k++) if (Math.abs(value - points[k]) < variable.step / 2) return k;
    return -1;
  }

  /** The share of the rest under a value, rising evenly through each step of the grid. */
  rankOf(value: number): number {
    const { edges, below, margin } = this;
    const { min, step } = this.variable;
    if (step === 0) return clamp(this.rest.cdf(value), margin, 1 - margin);
    const position = (value - min) / step + 0.5;
    const bin = binOf(edges, position);
    const part = (position - edges[bin]) / (edges[bin + 1] - edges[bin]);
    return clamp(below[bin] + part * (below[bin + 1] - below[bin]), margin, 1 - margin);
  }
}
