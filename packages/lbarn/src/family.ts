import type { Family, FitResult } from '@oade/core';
import type { BackendOptions } from '@oade/tensor';
import { loadForest } from './forest.js';
import { growLbarn } from './grow.js';
import { modelOf } from './model.js';
import { type LbarnOptions, NAME } from './options.js';

/** The LogitBoost autoregressive network (Goessling, 2017): boosted trees give each column from the columns before it. */
export const lbarn: Family<LbarnOptions, BackendOptions> = {
  name: NAME,
  makesJobs: true,
  async fit(schema, rows, options, context): Promise<FitResult> {
    const { training, heldOut: indices, model } = await growLbarn(schema, rows, options, context);
    const heldOut = indices.length > 0 ? [{ model: await model({ refit: false }), indices }] : [];
    return { model: await model(), training, heldOut };
  },
  restore: async (schema, state, context) => modelOf(loadForest(schema, state), context),
};
