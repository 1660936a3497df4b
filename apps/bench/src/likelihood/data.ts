import { Random, type Rows, takeRows } from '@oade/core';
import { type Dataset, type LoadOptions, loadDataset } from '@oade/datasets';
import { SYNTHETIC, syntheticSet } from './synthetic.js';

/** Loads named and synthetic sets. Unless told otherwise it keeps only the latest, since one can take hundreds of megabytes. */
export function datasetLoader({
  keepAll,
  ...options
}: LoadOptions & { readonly keepAll?: boolean }): (name: string, fold: number) => Promise<Dataset> {
  const kept = new Map<string, Promise<Dataset>>();
  return async (name, fold) => {
    if (Object.hasOwn(SYNTHETIC, name)) return syntheticSet(name);
    const key = `${name} ${fold}`;
    const dataset = kept.get(key) ?? loadDataset(name, { ...options, fold });
    if (!keepAll) kept.clear();
    kept.set(key, dataset);
    return dataset;
  };
}

// Some files are sorted, so the first rows would not stand for the rest.
export const atMost = (rows: Rows, limit = Infinity): Rows =>
  rows.count <= limit ? rows : takeRows(rows, new Random(0).permutation(rows.count).subarray(0, limit));
