import { InputError } from '@oade/core';
import { clamp, range, validate, wholeNumber } from '@oade/core/internal';
import { type Estimate, estimateMean } from '../estimate.js';

/** The share of true values that lie in their intervals, ends included. A place with any NaN is left out. */
export function intervalCoverage(truth: ArrayLike<number>, low: ArrayLike<number>, high: ArrayLike<number>): Estimate {
  if (low.length !== truth.length || high.length !== truth.length) {
    throw new InputError(`${truth.length} values cannot be paired with ${low.length} lows and ${high.length} highs.`);
  }
  const known = range(truth.length).filter((i) => ![truth[i], low[i], high[i]].some(Number.isNaN));
  return estimateMean(known.map((i) => Number(low[i] <= truth[i] && truth[i] <= high[i])));
}

/** Where a true value fell in its predicted distribution: P(below it), and P(at or below it). */
export type Rank = readonly [below: number, upTo: number];

/**
 * The coverage of central intervals of some probability. A value with a probability of its own counts by the part of
 * that which lies inside, so right predictions cover exactly `level`, however few values a column has.
 */
export function centralCoverage(ranks: readonly Rank[], level: number): Estimate {
  if (!(level > 0 && level < 1)) throw new InputError(`The level must lie between 0 and 1, not ${level}.`);
  const [low, high] = [(1 - level) / 2, (1 + level) / 2];
  return estimateMean(
    ranks.map(([below, upTo]) =>
      upTo > below
        ? (clamp(upTo, low, high) - clamp(below, low, high)) / (upTo - below)
        : Number(low <= upTo && upTo <= high),
    ),
  );
}

export interface Guess {
  /** The stated chance that it is right. */
  readonly probability: number;
  readonly right: boolean;
}

/** Guesses of about the same stated chance. */
export interface ReliabilityBin {
  readonly stated: number;
  readonly observed: number;
  readonly count: number;
}

/** How often guesses were right, in equal groups from the least sure to the surest. */
export function reliability(guesses: readonly Guess[], groups = 10): ReliabilityBin[] {
  const count = Math.min(guesses.length, validate('The number of groups', wholeNumber(1, 2 ** 31), groups));
  const sorted = guesses.toSorted((a, b) => a.probability - b.probability);
  const startOf = (group: number): number => Math.round((group * sorted.length) / count);
  return range(count).map((group) => {
    const own = sorted.slice(startOf(group), startOf(group + 1));
    return {
      stated: estimateMean(own.map(({ probability }) => probability)).mean,
      observed: own.filter(({ right }) => right).length / own.length,
      count: own.length,
    };
  });
}
