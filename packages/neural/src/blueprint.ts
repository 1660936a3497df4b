import { InputError, type Model, type Schema, type Weights } from '@oade/core';
import { ordinaryPart } from '@oade/core/internal';
import { chooseHeads, type Profiles } from '@oade/heads';
import { statesHead } from '@oade/heads/internal';
import { bindWeights, zeros } from '@oade/nn';
import type { Tiers } from '@oade/orderings';
import type { Backend } from '@oade/tensor';
import type { NeuralDefinition } from './definition.js';
import { inputLayout } from './layouts/inputs.js';
import { outputLayout } from './layouts/outputs.js';
import type { NeuralOptions } from './options.js';
import type { Blueprint } from './scope.js';

/** Within the kit, a family's own options do not matter. */
export type AnySettings = NeuralOptions & { readonly profiles?: Profiles; readonly tiers?: Tiers };
export type AnyDefinition = NeuralDefinition<NeuralOptions, AnySettings>;

export function blueprintOf(definition: AnyDefinition, schema: Schema, settings: AnySettings): Blueprint<AnySettings> {
  const { profiles = [], tiers } = settings;
  const columns = settings.profiles ? schema : { variables: [] };
  const layout = { masked: !definition.fixedOrder, ...definition.layout?.(settings, schema) };
  if (definition.head && !settings.profiles) {
    throw new InputError(`${definition.name} reads whole pixels here, so it takes no head for single columns.`);
  }
  const heads = chooseHeads(columns, profiles, settings).map((usual, j) => {
    const variable = schema.variables[j];
    if (variable.type === 'category' || !variable.states) return definition.head?.(variable, profiles[j]) ?? usual;
    const ordinary = definition.head?.(ordinaryPart(variable), profiles[j]);
    return ordinary ? statesHead(variable, ordinary) : usual;
  });
  const outputs = outputLayout(heads, layout.grouping);
  const inputs = inputLayout(columns, profiles, layout);
  return { schema, settings, inputs, outputs, masking: definition.masking, tiers };
}

/** The parts of a scope outside training. */
export const ANSWERING = { training: false, drop: <T>(x: T): T => x, marginals: zeros };

export function modelOf(
  definition: AnyDefinition,
  blueprint: Blueprint<AnySettings>,
  backend: Backend,
  weights: Weights,
): Model {
  return definition.model({
    ...blueprint,
    ...ANSWERING,
    params: bindWeights(weights),
    family: definition.name,
    backend,
    state: (changes) => ({
      options: { ...blueprint.settings, ...changes },
      weights,
      // A reader of version 1 would ignore tiers, and so answer in other orders. It would refuse Muon as a bad option.
      version:
        blueprint.tiers || blueprint.settings.optimizer === 'muon' ? 2 : definition.fileVersion?.(blueprint.settings),
    }),
  });
}
