import { type Dataset, type LoadOptions, loadDataset } from '@oade/datasets';
import { SYNTHETIC, syntheticSet } from './synthetic.js';

/** Loads named and synthetic sets. It keeps only the latest, since one can take hundreds of megabytes. */
export function datasetLoader(options: LoadOptions): (name: string, fold: number) => Promise<Dataset> {
  let latest: { name: string; fold: number; dataset: Promise<Dataset> } | undefined;
  return async (name, fold) => {
    if (Object.hasOwn(SYNTHETIC, name)) return syntheticSet(name);
    if (latest?.name !== name || latest.fold !== fold) {
      latest = { name, fold, dataset: loadDataset(name, { ...options, fold }) };
    }
    return latest.dataset;
  };
}
