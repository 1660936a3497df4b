import type { Model } from '@oade/core';
import { cellsOf, type Experiment, keyOf, nameOf } from '../../likelihood/experiment.js';
import { cachedModel } from '../../likelihood/families.js';
import { resultOf } from '../../likelihood/results.js';
import { Unavailable, type Workbench } from '../../peers/trial.js';
import { Store } from '../../store.js';

/** For a trial's spec, so that a change to the experiment makes a new cell. */
export const fitsOf = (experiment: Experiment): string[] => cellsOf(experiment).flat().map(keyOf);

/** The model that a finished experiment chose. */
export async function storedModel(experiment: Experiment, bench: Workbench): Promise<Model> {
  // With --fresh, the bench's own store would hide the earlier run that made the model.
  const { choices } = await resultOf(experiment, new Store(bench.store.folder, bench.store.modelFolder));
  const model = choices && (await cachedModel(choices[0].cell, bench));
  if (model) return model;
  throw new Unavailable(
    `the model of "${nameOf(experiment)}" is not on this machine. Run it in the suite ${experiment.suite}, with --fresh.`,
  );
}
