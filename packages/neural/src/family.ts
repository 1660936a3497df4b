import { type Family, InputError, type Model } from '@oade/core';
import { type BackendOptions, openBackend } from '@oade/tensor';
import { type AnyDefinition, blueprintOf, modelOf } from './blueprint.js';
import type { NeuralDefinition } from './definition.js';
import { fit, fitFrom } from './fit.js';
import type { NeuralOptions } from './options.js';
import { checkSaved } from './settings.js';

const definitions = new WeakMap<object, AnyDefinition>();

function familyOf<Options>(definition: AnyDefinition): Family<Options, BackendOptions> {
  const family: Family<Options, BackendOptions> = {
    name: definition.name,
    fit: (...request) => fit(definition, ...request),
    fitFrom: (...request) => fitFrom(definition, ...request),
    async restore(schema, { options, weights }, context): Promise<Model> {
      const blueprint = blueprintOf(definition, schema, checkSaved(definition, schema, options));
      return modelOf(definition, blueprint, await openBackend(context), weights);
    },
  };
  definitions.set(family, definition);
  return family;
}

/** A family from what its paper adds. The kit checks, profiles, splits, trains, keeps checkpoints and restores. */
export function neuralFamily<Options extends NeuralOptions, Settings extends Options = Options>(
  definition: NeuralDefinition<Options, Settings>,
): Family<Options, BackendOptions> {
  return familyOf(definition as unknown as AnyDefinition);
}

/** A neural family with a head or a masking policy of your own. It needs a name of its own, since a file holds no code. */
export function variantOf<Options>(
  family: Family<Options, BackendOptions>,
  changes: Pick<NeuralDefinition<NeuralOptions>, 'name' | 'head' | 'masking'>,
): Family<Options, BackendOptions> {
  const definition = definitions.get(family);
  if (!definition) throw new InputError(`${family.name} was not built by this neuralFamily, so it has no variants.`);
  if (!changes.name || changes.name === family.name)
    throw new InputError(`A variant of ${family.name} needs a name of its own.`);
  return familyOf({ ...definition, ...changes });
}
