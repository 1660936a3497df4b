import type { Model } from '@oade/core';
import { Unavailable, type Workbench } from '../peers/trial.js';
import { cellsOf, type Experiment, keyOf, nameOf } from './experiment.js';
import { cachedModel } from './families.js';
import { type Choice, resultOf } from './results.js';

/** For a trial's spec, so that a change to the experiment makes a new cell. */
export const fitsOf = (experiment: Experiment): string[] => cellsOf(experiment).flat().map(keyOf);

const absent = (experiment: Experiment): Unavailable =>
  new Unavailable(
    `the model of "${nameOf(experiment)}" is not on this machine. Run it in the suite ${experiment.suite}, with --fresh.`,
  );

/** What a finished experiment chose. */
export async function storedChoice(experiment: Experiment, { store }: Workbench): Promise<Choice> {
  const { choices } = await resultOf(experiment, store.ofSuite(experiment.suite));
  if (choices) return choices[0];
  throw absent(experiment);
}

export async function storedModel(experiment: Experiment, bench: Workbench): Promise<Model> {
  const model = await cachedModel((await storedChoice(experiment, bench)).cell, bench);
  if (model) return model;
  throw absent(experiment);
}
