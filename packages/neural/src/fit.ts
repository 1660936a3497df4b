import {
  ensemble,
  type FitControl,
  type FitResult,
  InputError,
  type Model,
  openCheckpoint,
  type Rows,
  type Schema,
  type Weights,
} from '@oade/core';
import { checkComplete, checkFit, ENSEMBLE, splitRows } from '@oade/core/internal';
import { type BackendOptions, openBackend } from '@oade/tensor';
import { type AnyDefinition, type AnySettings, blueprintOf, modelOf } from './blueprint.js';
import type { Prepared } from './definition.js';
import { changedSettings, checkSaved, newSettings } from './settings.js';
import { stack, unstack } from './training/members.js';
import { trainInStages } from './training/stages.js';

type Control = FitControl & BackendOptions;

/** The model that a fit starts from, taken apart. */
interface Start {
  readonly model: Model;
  readonly members: Prepared<AnySettings>[];
  /** Those that training changes, stacked. */
  readonly weights: Weights;
}

async function fitWith(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  settings: AnySettings,
  control: Control,
  start?: Start,
): Promise<FitResult> {
  const { name: family } = definition;
  if (definition.fixedOrder) {
    checkComplete(family, schema, rows, 'row', 'orderless-nade');
    if (control.valid) checkComplete(family, schema, control.valid, 'validation row', 'orderless-nade');
  }
  const checkpoint = await openCheckpoint({ family, schema, rows, options: settings, from: start?.model }, control);
  const blueprint = blueprintOf(definition, schema, settings);
  const backend = await openBackend(control);
  const splits = splitRows(rows, settings.holdout, settings.members ?? 1, control);
  const indices = splits.map(({ training }) => training);
  const prepared = start?.members ?? definition.prepare?.(blueprint, rows, indices, control.seed ?? 0) ?? [];
  const members = splits.map((split, m) => ({
    ...split,
    settings: prepared[m]?.settings,
    fixed: prepared[m]?.weights ?? {},
  }));

  const { weights, reached, training } = await trainInStages(
    { definition, blueprint, backend, rows, members, control, checkpoint },
    start?.weights,
  );
  const models = members.map((member, m) => {
    const learnt = members.length > 1 ? unstack(weights, m) : weights;
    // The options are saved as they were given, however many steps the last stage took.
    const saved = { ...settings, ...member.settings, ...reached, steps: settings.steps };
    return modelOf(definition, { ...blueprint, settings: saved }, backend, { ...learnt, ...member.fixed });
  });
  const heldOut = models.map((model, m) => ({ model, indices: members[m].heldOut }));
  return {
    model: models.length > 1 ? ensemble(models) : models[0],
    training,
    heldOut: heldOut.filter((fold) => fold.indices.length > 0),
  };
}

export async function fit(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  given: object = {},
  control: Control = {},
): Promise<FitResult> {
  checkFit(schema, rows, control);
  return fitWith(definition, schema, rows, newSettings(definition, schema, rows, given, control), control);
}

export async function fitFrom(
  definition: AnyDefinition,
  model: Model,
  rows: Rows,
  given: object = {},
  control: Control = {},
): Promise<FitResult> {
  const { schema } = model;
  checkFit(schema, rows, control);
  const parts = model.kind === 'ensemble' && model.family === ENSEMBLE ? model.members : [model];
  const other = parts.find(({ family }) => family !== definition.name);
  if (other) throw new InputError(`${definition.name} cannot start from a model of the family ${other.family}.`);
  const states = parts.map((part) => part.state());
  const saved = states.map(({ options }) => checkSaved(definition, schema, options));
  if (parts.length > 1 && saved[0].members !== parts.length) {
    throw new InputError('The members of this ensemble were fitted apart. Start from one of them, or use fitInJobs.');
  }
  const size = saved[0].members === undefined ? {} : { members: parts.length };
  const changes = { ...changedSettings(definition, schema, { ...saved[0], ...size }, rows, given, control), ...size };

  const named = (weights: Weights, untrained: boolean): Weights =>
    Object.fromEntries(
      Object.entries(weights).filter(([name]) => (definition.untrained?.includes(name) ?? false) === untrained),
    );
  const members = states.map(({ weights }, m) => ({
    settings: { ...saved[m], ...changes },
    weights: named(weights, true),
  }));
  const weights = stack(states.map((state) => named(state.weights, false)));
  return fitWith(definition, schema, rows, members[0].settings, control, { model, members, weights });
}
