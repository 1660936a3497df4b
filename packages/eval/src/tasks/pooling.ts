import { InputError } from '@oade/core';
import { estimateMean, varianceOf } from '../estimate.js';
import { criticalValue } from '../student.js';

/** What an analysis of one completed table says of a quantity. */
export interface Analysis {
  readonly estimate: number;
  readonly standardError: number;
}

export interface Pooled extends Analysis {
  /** Degrees of freedom, by Barnard and Rubin (1999). */
  readonly freedom: number;
  /** The 95% confidence interval. */
  readonly interval: readonly [low: number, high: number];
}

/**
 * Rubin's rules: the mean of m estimates has the variance W + (1 + 1/m)·B, where W is their mean squared standard error
 * and B is the variance between them. `completeFreedom` is what one analysis would have with no blanks.
 */
export function poolAnalyses(analyses: readonly Analysis[], completeFreedom = Infinity): Pooled {
  const m = analyses.length;
  if (m < 2) throw new InputError('Pooling needs the analyses of at least two draws.');
  if (!(completeFreedom > 0)) throw new InputError(`The degrees of freedom must be above 0, not ${completeFreedom}.`);
  const wrong = analyses.findIndex(({ estimate, standardError: s }) => !(Number.isFinite(estimate + s) && s >= 0));
  if (wrong >= 0) throw new InputError(`Analysis ${wrong + 1} needs a finite estimate and standard error.`);

  const estimates = estimateMean(analyses.map(({ estimate }) => estimate));
  const between = (1 + 1 / m) * varianceOf(estimates);
  const total = estimateMean(analyses.map(({ standardError }) => standardError ** 2)).mean + between;
  const lost = between > 0 ? between / total : 0;
  const observedInverse =
    completeFreedom < Infinity ? (completeFreedom + 3) / (completeFreedom + 1) / completeFreedom / (1 - lost) : 0;
  const freedom = 1 / (lost ** 2 / (m - 1) + observedInverse);
  const [estimate, standardError] = [estimates.mean, Math.sqrt(total)];
  const reach = criticalValue(0.95, freedom) * standardError;
  return { estimate, standardError, freedom, interval: [estimate - reach, estimate + reach] };
}
