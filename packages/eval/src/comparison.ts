import { clamp, InputError } from '@oade/core';
import { type Estimate, estimateMean } from './estimate.js';

/** The estimate is of the mean difference, first minus second. */
export interface Comparison extends Estimate {
  /** The 95% confidence interval of that difference. */
  readonly interval: readonly [low: number, high: number];
  /** Two-sided, by Student's paired t-test. Values below 1e-12 are lost to rounding. */
  readonly pValue: number;
  /** The share of the pairs in which the first is higher. A tie counts half. */
  readonly winRate: number;
}

// Past this, more degrees of freedom move a probability by less than 1e-5.
const MAX_FREEDOM = 100_000;

/** P(|T| ≤ √ν · tan θ) for Student's T, which for a whole ν is a finite series in cos θ. */
function within(theta: number, freedom: number): number {
  const [odd, cos] = [freedom % 2, Math.cos(theta)];
  let total = 0;
  for (let power = odd, term = cos ** odd; power <= freedom - 2; power += 2) {
    total += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * total) : Math.sin(theta) * total;
}

function criticalValue(confidence: number, freedom: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let i = 0; i < 50; i++) {
    const middle = (low + high) / 2;
    if (within(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(high);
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
  const freedom = Math.min(count - 1, MAX_FREEDOM);
  const reach = criticalValue(0.95, freedom) * standardError;
  return {
    ...estimate,
    interval: [mean - reach, mean + reach],
    pValue: clamp(1 - within(Math.atan2(Math.abs(mean), standardError * Math.sqrt(freedom)), freedom), 0, 1),
    winRate: differences.reduce((wins, difference) => wins + (Math.sign(difference) + 1) / 2, 0) / count,
  };
}
