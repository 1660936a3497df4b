// A number is either one of a few *points*, or has a rank among the rest of its column. Ranks keep a draw in range and
// give every repeated value its due, however the column is shaped.
import type { CellDistribution, NumberVariable } from '@oade/core';
import { binOf, clamp, histogramDistribution, ordinaryPart, startsOf } from '@oade/core/internal';
import { type Warp, warped } from '../terms.js';
import type { Marginal } from './marginal.js';

/** A score's part that is the value itself, in the units of its term; and its part that is the logit of its rank. */
const PARTS = { value: 1.4, logit: 0.25 };
/** The slope of a score on the logit, past the first and last edges. */
export const END_SLOPE = 0.4;

/** Follows a rising line through some knots, and straight on past its ends. */
function along(from: Float64Array, to: Float64Array, endSlope: number, x: number): number {
  const last = from.length - 1;
  if (x <= from[0]) return to[0] + endSlope * (x - from[0]);
  if (x >= from[last]) return to[last] + endSlope * (x - from[last]);
  const k = binOf(from, x);
  return to[k] + ((x - from[k]) * (to[k + 1] - to[k])) / (from[k + 1] - from[k]);
}

const logit = (p: number): number => Math.log(p / (1 - p));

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
  /** The logit of the rank, and the score, at each inner edge. */
  readonly logits: Float64Array;
  readonly scores: Float64Array;

  constructor(
    readonly variable: NumberVariable,
    { points, histogram }: Marginal,
    warp: Warp,
  ) {
    this.points = points;
    this.ordinary = ordinaryPart(variable);
    this.rest = histogramDistribution(this.ordinary, histogram);
    const running = startsOf(Array.from(histogram.counts));
    const total = running[running.length - 1];
    this.below = Float64Array.from(running, (count) => count / total);
    this.margin = 0.5 / (total + 2);
    this.edges = Float64Array.from(histogram.edges);
    const inner = histogram.edges.slice(1, -1);
    const { min, step } = variable;
    const termAt = (edge: number): number =>
      clamp(warped(step > 0 ? min + (edge - 0.5) * step : edge, warp), warp.low, warp.high);
    this.logits = inner.length > 0 ? this.below.slice(1, -1).map(logit) : Float64Array.of(0);
    this.scores = this.logits.map((x, k) => PARTS.logit * x + (k < inner.length ? PARTS.value * termAt(inner[k]) : 0));
  }

  /** Rises with the rank from −∞ to ∞. It mostly follows the value, so two clusters lie far apart in it, and two ranks never meet. */
  scoreOf(rank: number): number {
    return along(this.logits, this.scores, END_SLOPE, logit(rank));
  }

  rankAt(score: number): number {
    return 1 / (1 + Math.exp(-along(this.scores, this.logits, 1 / END_SLOPE, score)));
  }

  /** The index of the point that a value is, or −1. */
  pointOf(value: number): number {
    const { points, variable } = this;
    // The ends of a grid are rounded inwards, so an unrounded value may lie up to a step past them.
    const inside = clamp(value, variable.min, variable.max);
    const near = Math.abs(value - inside) < variable.step && (value < inside || !variable.states) ? inside : value;
    for (let k = 0; k < points.length; k++) if (Math.abs(near - points[k]) <= variable.step / 2) return k;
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
