import { type Family, type FitControl, InputError, Random, type Rows, type Schema, takeRows } from '@oade/core';
import { checkFit, validate, wholeNumber } from '@oade/core/internal';
import { type Estimate, estimateMean } from './estimate.js';
import { meanLogLikelihood } from './likelihood.js';

export interface KFoldOptions<Options, Context> {
  /** 10 by default. */
  readonly folds?: number;
  /** The family's options. */
  readonly options?: Partial<Options>;
  /** Goes to every fit. Its seed also draws the folds, and its signal rejects the whole run. */
  readonly context?: FitControl & Context;
}

/** The estimate is over the folds' means. */
export interface KFold extends Estimate {
  /** Each fold's mean log-likelihood. */
  readonly means: Float64Array;
  /** Each row's log-probability, under the model that did not train on it. */
  readonly values: Float64Array;
  /** The fold that tested each row. */
  readonly foldOf: Int32Array;
}

/** Cross-validates a family. The folds depend only on the seed and the number of rows, so runs can be paired. */
export async function kFold<Options, Context>(
  family: Family<Options, Context>,
  schema: Schema,
  rows: Rows,
  { folds = 10, options, context }: KFoldOptions<Options, Context> = {},
): Promise<KFold> {
  checkFit(schema, rows, context ?? {});
  validate('The number of folds', wholeNumber(2, 2 ** 31), folds);
  if (folds > rows.count) throw new InputError(`${rows.count} rows are too few for ${folds} folds.`);
  const { seed = 0, signal, onProgress } = context ?? {};
  const foldOf = new Random(seed).permutation(rows.count).map((place) => place % folds);
  const indices = foldOf.map((_, i) => i);
  const [means, values] = [new Float64Array(folds), new Float64Array(rows.count)];
  for (let fold = 0; fold < folds; fold++) {
    const [training, tested] = [indices.filter((i) => foldOf[i] !== fold), indices.filter((i) => foldOf[i] === fold)];
    const { model } = await family.fit(schema, takeRows(rows, training), options, {
      ...(context as FitControl & Context),
      onProgress: (progress) => onProgress?.({ ...progress, fraction: (fold + progress.fraction) / folds }),
    });
    // An aborted fit still resolves, with weights that are not fit to score.
    signal?.throwIfAborted();
    const scores = await meanLogLikelihood(model, takeRows(rows, tested), { seed });
    means[fold] = scores.mean;
    for (const [i, row] of tested.entries()) values[row] = scores.values[i];
  }
  return { ...estimateMean(means), means, values, foldOf };
}
