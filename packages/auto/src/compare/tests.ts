// Two-sample tests. Each gives the logarithm of a two-sided p-value.
import { logNormalCdf, logSumExp, range } from '@oade/core/internal';

export type Sides<T> = Readonly<Record<'old' | 'new', T>>;

export const bothSides = <T, U>(sides: Sides<T>, map: (side: T) => U): Sides<U> => ({
  old: map(sides.old),
  new: map(sides.new),
});

/** So many of so many. */
export interface Tally {
  readonly count: number;
  readonly of: number;
}

export const shareOf = ({ count, of }: Tally): number => count / of || 0;

export const logPOfNormal = (z: number): number => Math.min(0, Math.LN2 + logNormalCdf(-Math.abs(z)));

/** By Stirling's series, which is within 0.003 from 1 up. */
const logFactorial = (n: number): number =>
  n < 2 ? 0 : n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n) - 1 / (360 * n ** 3);

const logChoose = (n: number, k: number): number => logFactorial(n) - logFactorial(k) - logFactorial(n - k);

/** Terms further into a tail than this add next to nothing, unless the result is far from significant. */
const MOST_TERMS = 2000;

/** Fisher's exact test. */
export function logPOfShares(tallies: Sides<Tally>): number {
  const [high, low] = [tallies.old, tallies.new].sort((a, b) => shareOf(b) - shareOf(a));
  const total = Math.round(high.count) + Math.round(low.count);
  const most = Math.min(total, high.of, Math.round(high.count) + MOST_TERMS);
  const terms = range(most + 1 - Math.round(high.count))
    .map((k) => Math.round(high.count) + k)
    .map((count) => logChoose(high.of, count) + logChoose(low.of, total - count));
  return Math.min(0, Math.LN2 + logSumExp(terms) - logChoose(high.of + low.of, total));
}

/** A share matters if it moves by so much, or by `least` and to `ratio` times or one `ratio`th of what it was. */
const MATTERS = { change: 0.1, least: 0.01, ratio: 3 };

export function sharesDiffer({ old, new: now }: Sides<Tally>): boolean {
  const [low, high] = [shareOf(old), shareOf(now)].sort((a, b) => a - b);
  const isManifold = high >= MATTERS.ratio * low || 1 - low >= MATTERS.ratio * (1 - high);
  return high - low >= MATTERS.change || (high - low >= MATTERS.least && isManifold);
}

/** The largest gap between the distribution functions of two sorted samples, as in the test of Kolmogorov and Smirnov. */
export function largestGap({ old, new: now }: Sides<Float64Array>): number {
  let [i, j, largest] = [0, 0, 0];
  while (i < old.length && j < now.length) {
    const value = Math.min(old[i], now[j]);
    while (old[i] === value) i++;
    while (now[j] === value) j++;
    largest = Math.max(largest, Math.abs(i / old.length - j / now.length));
  }
  return largest;
}

/** The size of one sample that would tell as much against a known distribution. */
export const jointSize = ({ old, new: now }: Sides<number>): number => (old * now) / (old + now) || 0;

export const logPOfGap = (gap: number, sizes: Sides<number>): number =>
  Math.min(0, Math.LN2 - 2 * jointSize(sizes) * gap ** 2);

export function meanAndVariance(values: ArrayLike<number>): { mean: number; variance: number; count: number } {
  const known = Float64Array.from(values).filter((value) => !Number.isNaN(value));
  const mean = known.reduce((total, value) => total + value, 0) / known.length;
  const variance = known.reduce((total, value) => total + (value - mean) ** 2, 0) / known.length;
  return { mean, variance, count: known.length };
}

export const quantileOf = (sorted: Float64Array, share: number): number =>
  sorted[Math.round(share * (sorted.length - 1))];
