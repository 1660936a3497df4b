import type { Family, Model } from '@oade/core';
import { fitForest } from './fit.js';
import { modelOf, openForest } from './model.js';
import { type ForestOptions, NAME } from './options.js';
import { savedFrom } from './saved.js';

/** Any-order trees: for each column, random forests and boosted trees on a linear-Gaussian base. */
export const forest: Family<ForestOptions, { readonly threads?: number }> = {
  name: NAME,
  makesJobs: true,
  fit: fitForest,
  async restore(schema, state): Promise<Model> {
    const saved = savedFrom(schema, state);
    return modelOf(saved, await openForest(saved));
  },
};
