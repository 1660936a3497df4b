import { InputError, type LogProbOptions, type Model, type Rows } from '@oade/core';
import { isAnyOrder, logSumExp, mapLeaves, validate, wholeNumber } from '@oade/core/internal';
import { randomOrders } from '@oade/orderings';
import { type Estimate, estimateMean, varianceOf } from './estimate.js';
import { type LogLikelihood, meanLogLikelihood } from './likelihood.js';

export interface SpreadOptions extends Omit<LogProbOptions, 'given'> {
  /** How many random orders to try: 10 by default. */
  readonly orders?: number;
}

export interface Spread {
  /** The mean log-likelihood in each order. */
  readonly means: Float64Array;
  /** Their average: what one order, picked at random, scores. */
  readonly mean: number;
  /** Their standard deviation. */
  readonly deviation: number;
  /** The standard deviation of one row's log-probability across orders, as a root mean square over the rows. */
  readonly rowDeviation: number;
  /** The log-likelihood of the even mixture of the orders, which is never below `mean`. */
  readonly ensemble: Estimate;
  /** `ensemble` less `mean`, row by row. Few rows give it far more closely than they give either. */
  readonly gain: Estimate;
  /** The log-likelihood of the mixture of the first order, of the first two, and so on. */
  readonly curve: Float64Array;
}

const logMeanExp = (logs: number[]): number => logSumExp(logs) - Math.log(logs.length);

function readingsOf(model: Model, count: number, seed?: number): readonly Model[] {
  if (isAnyOrder(model)) {
    // A network of images may see a pixel only when it has all of its channels.
    const { variables, image: { channels } = { channels: 1 } } = model.schema;
    return randomOrders(variables.length / channels, count, seed).map((pixels) => {
      const order = Int32Array.from(
        variables,
        (_, at) => channels * pixels[Math.floor(at / channels)] + (at % channels),
      );
      return mapLeaves(model, () => ({ orders: [order] }));
    });
  }
  if (model.kind === 'ensemble' && model.members.length > 1) return model.members.slice(0, count);
  throw new InputError(`This ${model.family} model has one fixed order, so it has no spread over orders.`);
}

/** How much the likelihood depends on the order. An ensemble of fixed-order models is read member by member. */
export async function spreadOverOrders(model: Model, rows: Rows, options: SpreadOptions = {}): Promise<Spread> {
  const { orders = 10, ...query } = options;
  validate('The number of orders', wholeNumber(2, 4096), orders);
  const scores: LogLikelihood[] = [];
  for (const reading of readingsOf(model, orders, query.seed))
    scores.push(await meanLogLikelihood(reading, rows, query));
  const means = Float64Array.from(scores, ({ mean }) => mean);
  const overOrders = estimateMean(means);
  const overRows = (summary: (logProbs: number[]) => number): Estimate =>
    estimateMean(scores[0].values.map((_, i) => summary(scores.map(({ values }) => values[i]))));
  return {
    means,
    mean: overOrders.mean,
    deviation: Math.sqrt(varianceOf(overOrders)),
    rowDeviation: Math.sqrt(overRows((logProbs) => varianceOf(estimateMean(logProbs))).mean),
    ensemble: overRows(logMeanExp),
    gain: overRows((logProbs) => logMeanExp(logProbs) - estimateMean(logProbs).mean),
    curve: means.map((_, last) => overRows((logProbs) => logMeanExp(logProbs.slice(0, last + 1))).mean),
  };
}
