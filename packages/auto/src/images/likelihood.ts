import { type Accuracy, logProb, type Model, type QueryOptions, type Rows, sliceRows } from '@oade/core';
import { leavesOf, watchedChunks } from '@oade/core/internal';
import { exact } from '../answers/answer.js';

export interface ImageLikelihood extends Accuracy {
  /** Nats, for each image. */
  readonly values: Float64Array;
  /** Whether the values are Monte Carlo estimates of a lower bound, and not log-probabilities. */
  readonly bound: boolean;
}

/** Whether each cell of an exact answer would cost a whole pass of a large network. */
export const isCostlyByCell = (whole: Model): boolean => leavesOf(whole).some(({ model }) => model.family === 'sfarm');

export async function imageLikelihood(
  model: Model,
  rows: Rows,
  options: Omit<QueryOptions, 'particles'> = {},
): Promise<ImageLikelihood> {
  if (!isCostlyByCell(model)) return { ...(await logProb(model, rows, options)), bound: false };
  const { likelihoodBound } = await import('@oade/sfarm');
  const values = new Float64Array(rows.count);
  // One at a time, so that every image meets the same random orders, wherever it stands in its batch.
  for (const [row, end, { seed, signal, onProgress }] of watchedChunks(rows.count, 1, options)) {
    values[row] = (await likelihoodBound(model, sliceRows(rows, row, end), { seed, signal, onProgress })).mean;
  }
  return { values, bound: true, ...exact(rows.count) };
}
