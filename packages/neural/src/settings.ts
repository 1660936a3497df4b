import type { FitControl, Rows, Schema } from '@oade/core';
import { checkUnchanged, resolveOptions, validate, wholeNumber } from '@oade/core/internal';
import { profileColumns } from '@oade/heads';
import { checkProfiles, HEAD_RULES } from '@oade/heads/internal';
import { tiersOf } from '@oade/orderings';
import * as v from 'valibot';
import type { AnyDefinition, AnySettings } from './blueprint.js';
import { type NeuralOptions, TRAINING_RULES } from './options.js';

const rulesOf = ({ rules }: AnyDefinition) => ({ ...rules, ...HEAD_RULES, ...TRAINING_RULES });

/** The user's options over `inherited` ones and the defaults, checked, with what the seed decides. */
function settle(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  given: object,
  control: FitControl,
  inherited = {},
): AnySettings {
  const { seed = 0, effort = 'normal' } = control;
  const defaults = definition.defaults({ schema, rows: rows.count, effort, given: { ...inherited, ...given } });
  const options = resolveOptions<NeuralOptions>(
    definition.name,
    rulesOf(definition),
    { ...defaults, ...inherited },
    given,
  );
  definition.check?.(options, schema);
  return { ...options, ...definition.settle?.(options, schema, seed) };
}

/** A change that sets the tiers of these rows, in place of any `before`. */
function tierSettings(
  { tiered }: AnyDefinition,
  schema: Schema,
  rows: Rows,
  before?: AnySettings,
): Partial<AnySettings> {
  const tiers = tiered && !schema.image ? tiersOf(rows) : undefined;
  return tiers || before?.tiers ? { tiers } : {};
}

export function newSettings(
  definition: AnyDefinition,
  schema: Schema,
  rows: Rows,
  given: object,
  control: FitControl,
): AnySettings {
  const settings = settle(definition, schema, rows, given, control);
  return definition.readsPixels?.(settings)
    ? settings
    : { ...settings, profiles: profileColumns(schema, rows, settings), ...tierSettings(definition, schema, rows) };
}

/** What a fit from a model sets anew: how it trains, by default as suits the new rows, and the adjustable options. */
export function changedSettings(
  definition: AnyDefinition,
  schema: Schema,
  start: AnySettings,
  rows: Rows,
  given: object,
  control: FitControl,
): Partial<AnySettings> {
  const only = (settings: object, names: readonly string[]): object =>
    Object.fromEntries(Object.entries(settings).filter(([name]) => names.includes(name)));
  const ofNetwork = Object.keys({ ...definition.rules, ...HEAD_RULES });
  // A list of orders would override a new number of them.
  const kept = ofNetwork.filter((name) => name !== 'dropout' && !(name === 'orderList' && 'orders' in given));
  const wanted = settle(definition, schema, rows, given, control, only(start, kept));
  const free = [...Object.keys(TRAINING_RULES), 'dropout', ...(definition.adjustable ?? [])];
  const fixed = ofNetwork.filter((name) => !free.includes(name));
  checkUnchanged(definition.name, start, wanted, fixed);
  const unset = Object.fromEntries(Object.keys(only(start, free)).map((name) => [name, undefined]));
  return { ...unset, ...only(wanted, free), ...tierSettings(definition, schema, rows, start) };
}

/** Checks the settings that come from a model file. */
export function checkSaved(definition: AnyDefinition, schema: Schema, saved: unknown): AnySettings {
  const width = schema.variables.length;
  const tiers = v.optional(v.pipe(v.array(wholeNumber(0, width)), v.length(width)));
  const rules = v.object<v.ObjectEntries>({
    ...(definition.tiered && { tiers }),
    ...rulesOf(definition),
    ...definition.settingRules,
    profiles: v.optional(v.unknown()),
  });
  const { profiles, ...settings } = validate(`The ${definition.name} option`, rules, saved) as unknown as AnySettings;
  definition.check?.(settings, schema);
  return definition.readsPixels?.(settings) ? settings : { ...settings, profiles: checkProfiles(schema, profiles) };
}
