import { InputError, type Random, type WeightArray, type Weights } from '@oade/core';
import { type Shape, type Tensor, variable } from '@oade/tensor';
import type { Initializer } from './initializers.js';

/** Gives a network its parameters by name. One function then describes it for initialising, training and loading. */
export type Params = (name: string, shape: Shape, initializer: Initializer) => Tensor;

/** Builds a network once, and draws each parameter that it asks for. */
export function initialWeights(build: (params: Params) => unknown, random: Random): Weights {
  const weights: Record<string, WeightArray> = {};
  build((name, shape, initializer) => {
    weights[name] ??= { shape, data: initializer(shape, random) };
    return variable(weights[name].data, shape);
  });
  return weights;
}

/** Serves the given tensors, and refuses a network that asks for anything else. */
export function paramsFrom(tensors: ReadonlyMap<string, Tensor>): Params {
  return (name, shape) => {
    const tensor = tensors.get(name);
    if (!tensor) throw new InputError(`The parameter "${name}" of shape [${shape.join(', ')}] is missing.`);
    if (String(tensor.shape) !== String(shape)) {
      throw new InputError(
        `The parameter "${name}" has shape [${tensor.shape.join(', ')}], not [${shape.join(', ')}].`,
      );
    }
    return tensor;
  };
}

export function toVariables(weights: Weights): Map<string, Tensor> {
  return new Map(Object.entries(weights).map(([name, { data, shape }]) => [name, variable(data, shape)]));
}

/** Serves trained weights to a network. */
export const bindWeights = (weights: Weights): Params => paramsFrom(toVariables(weights));
