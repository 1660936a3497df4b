import { InputError, type LogProbOptions, type LogProbs, logProb, type Model, type Rows } from '@oade/core';
import { type Estimate, estimateMean } from './estimate.js';

export interface LogLikelihood extends Estimate, LogProbs {}

/** The mean log-probability of rows, in nats, with its standard error and each row's own value. */
export async function meanLogLikelihood(model: Model, rows: Rows, options?: LogProbOptions): Promise<LogLikelihood> {
  if (rows.count === 0) throw new InputError('There are no rows to evaluate.');
  const scores = await logProb(model, rows, options);
  return { ...estimateMean(scores.values), ...scores };
}
