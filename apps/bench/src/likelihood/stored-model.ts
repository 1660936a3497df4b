import type { Model } from '@oade/core';
import { Unavailable, type Workbench } from '../peers/trial.js';
import { cellsOf, type Experiment, keyOf, nameOf } from './experiment.js';
import { cachedModel } from './families.js';
import { resultOf } from './results.js';

/** For a trial's spec, so that a change to the experiment makes a new cell. */
export const fitsOf = (experiment: Experiment): string[] => cellsOf(experiment).flat().map(keyOf);

/** The model that a finished experiment chose. */
export async function storedModel(experiment: Experiment, bench: Workbench): Promise<Model> {
  const { choices } = await resultOf(experiment, bench.store.ofSuite(experiment.suite));
  const model = choices && (await cachedModel(choices[0].cell, bench));
  if (model) return model;
  throw new Unavailable(
    `the model of "${nameOf(experiment)}" is not on this machine. Run it in the suite ${experiment.suite}, with --fresh.`,
  );
}
