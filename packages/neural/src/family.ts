import { ensemble, type Family, type FitControl, type FitResult, type Model, type Rows, type Schema } from '@oade/core';
import { checkComplete, checkFit, resolveOptions, splitRows, validate } from '@oade/core/internal';
import { profileColumns } from '@oade/heads';
import { checkProfiles, HEAD_RULES } from '@oade/heads/internal';
import { type BackendOptions, openBackend } from '@oade/tensor';
import * as v from 'valibot';
import { type AnyDefinition, type AnySettings, blueprintOf, modelOf } from './blueprint.js';
import type { NeuralDefinition } from './definition.js';
import { type NeuralOptions, TRAINING_RULES } from './options.js';
import { unstack } from './training/members.js';
import { trainInStages } from './training/stages.js';

const rulesOf = ({ rules }: AnyDefinition) => ({ ...rules, ...HEAD_RULES, ...TRAINING_RULES });

function settingsFor(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  given: object,
  control: FitControl,
): AnySettings {
  const { name } = definition;
  const { seed = 0, effort = 'normal', valid } = control;
  const defaults = definition.defaults({ schema, rows: rows.count, effort, given });
  const options = resolveOptions<NeuralOptions>(name, rulesOf(definition), defaults, given);
  definition.check?.(options, schema);
  const settings = { ...options, ...definition.settle?.(options, schema, seed) };
  if (definition.fixedOrder) {
    checkComplete(name, schema, rows, 'row', 'orderless-nade');
    if (valid) checkComplete(name, schema, valid, 'validation row', 'orderless-nade');
  }
  return definition.readsPixels?.(options)
    ? settings
    : { ...settings, profiles: profileColumns(schema, rows, options) };
}

async function fit(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  given: object = {},
  control: FitControl & BackendOptions = {},
): Promise<FitResult> {
  checkFit(schema, rows, control);
  const settings = settingsFor(definition, schema, rows, given, control);
  const blueprint = blueprintOf(definition, schema, settings);
  const backend = await openBackend(control);
  const splits = splitRows(rows, settings.holdout, settings.members ?? 1, control);
  const indices = splits.map(({ training }) => training);
  const prepared = definition.prepare?.(blueprint, rows, indices, control.seed ?? 0) ?? [];
  const members = splits.map((split, m) => ({
    ...split,
    settings: prepared[m]?.settings,
    fixed: prepared[m]?.weights ?? {},
  }));

  const { weights, reached, training } = await trainInStages({
    definition,
    blueprint,
    backend,
    rows,
    members,
    control,
  });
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

/** Checks the settings that come from a model file. */
function checkSaved(definition: AnyDefinition, schema: Schema, saved: unknown): AnySettings {
  const rules = v.object<v.ObjectEntries>({
    ...rulesOf(definition),
    ...definition.settingRules,
    profiles: v.optional(v.unknown()),
  });
  const { profiles, ...settings } = validate(`The ${definition.name} option`, rules, saved) as unknown as AnySettings;
  definition.check?.(settings, schema);
  return definition.readsPixels?.(settings) ? settings : { ...settings, profiles: checkProfiles(schema, profiles) };
}

/** A family from what its paper adds. The kit checks, profiles, splits, trains, validates and restores. */
export function neuralFamily<Options extends NeuralOptions, Settings extends Options = Options>(
  definition: NeuralDefinition<Options, Settings>,
): Family<Options, BackendOptions> {
  const general = definition as unknown as AnyDefinition;
  return {
    name: definition.name,
    fit: (...request) => fit(general, ...request),
    async restore(schema, { options, weights }, context): Promise<Model> {
      const blueprint = blueprintOf(general, schema, checkSaved(general, schema, options));
      return modelOf(general, blueprint, await openBackend(context), weights);
    },
  };
}
