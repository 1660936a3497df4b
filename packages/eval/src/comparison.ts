import { InputError } from '@oade/core';
import { type Estimate, estimateMean } from './estimate.js';
import { criticalValue, twoSidedTail } from './student.js';

/** The estimate is of the mean difference, first minus second. */
export interface Comparison extends Estimate {
  /** The 95% confidence interval of that difference. */
  readonly interval: readonly [low: number, high: number];
  /** Two-sided, by Student's paired t-test. Values below 1e-12 are lost to rounding. */
  readonly pValue: number;
  /** The share of the pairs in which the first is higher. A tie counts half. */
  readonly winRate: number;
}

type Scores = ArrayLike<number> | { readonly values: Float64Array };

const scoresOf = (scores: Scores): number[] => Array.from('length' in scores ? scores : scores.values);

/** Compares two models' scores on the same rows, or the same folds. Pairing cancels how hard each row is. */
export function pairedComparison(first: Scores, second: Scores): Comparison {
  const [a, b] = [scoresOf(first), scoresOf(second)];
  if (a.length !== b.length) throw new InputError(`${a.length} scores cannot be paired with ${b.length}.`);
  if (a.length < 2) throw new InputError('A comparison needs at least two pairs of scores.');
  const differences = a.map((score, i) => score - b[i]);
  const wrong = differences.findIndex((difference) => !Number.isFinite(difference));
  if (wrong >= 0) throw new InputError(`Pair ${wrong + 1} is ${a[wrong]} and ${b[wrong]}; both must be finite.`);
  const estimate = estimateMean(differences);
  const { mean, standardError, count } = estimate;
  const reach = criticalValue(0.95, count - 1) * standardError;
  return {
    ...estimate,
    interval: [mean - reach, mean + reach],
    pValue: twoSidedTail(mean, standardError, count - 1),
    winRate: differences.reduce((wins, difference) => wins + (Math.sign(difference) + 1) / 2, 0) / count,
  };
}
