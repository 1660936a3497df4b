import { InputError, type LogProbOptions, type LogProbs, logProb, type Model, type Rows } from '@oade/core';
import { validate, wholeNumber } from '@oade/core/internal';
import { type Estimate, estimateMean } from './estimate.js';

export interface LogLikelihood extends Estimate, LogProbs {}

/** The mean log-probability of rows, in nats, with its standard error and each row's own value. */
export async function meanLogLikelihood(model: Model, rows: Rows, options?: LogProbOptions): Promise<LogLikelihood> {
  if (rows.count === 0) throw new InputError('There are no rows to evaluate.');
  const scores = await logProb(model, rows, options);
  return { ...estimateMean(scores.values), ...scores };
}

/** −log₂ p for each dimension, from a log-likelihood in nats. It is a code length only when no column is continuous. */
export function bitsPerDimension({ mean, standardError, count }: Estimate, dimensions: number): Estimate {
  const scale = Math.LN2 * validate('The number of dimensions', wholeNumber(1, 2 ** 31), dimensions);
  return { mean: -mean / scale, standardError: standardError / scale, count };
}
