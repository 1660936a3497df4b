import { clamp, InputError, range } from '@oade/core';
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

/** How often guesses were right, in each tenth of the stated chance that holds any. */
export function reliability(guesses: readonly Guess[]): ReliabilityBin[] {
  return range(10)
    .map((tenth) => guesses.filter(({ probability }) => Math.min(9, Math.floor(10 * probability)) === tenth))
    .filter((own) => own.length > 0)
    .map((own) => ({
      stated: estimateMean(own.map(({ probability }) => probability)).mean,
      observed: own.filter(({ right }) => right).length / own.length,
      count: own.length,
    }));
}
