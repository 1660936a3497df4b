import type { Weights } from '@oade/core';
import { type Backend, compile, input, type Shape, type Tensor } from '@oade/tensor';
import { type Params, paramsFrom, toVariables } from './parameters.js';

/** Declares one array of a batch. */
export type Inputs = (name: string, shape: Shape) => Tensor;

export type Batch = Readonly<Record<string, Float32Array>>;

/** Builds the scalar to minimise. Layers such as dropout apply only when `training`. */
export type Loss = (params: Params, inputs: Inputs, training: boolean) => Tensor;

/** Scores weights by their mean loss over batches, which must be the same on each call. */
export function meanLoss(
  backend: Backend,
  loss: Loss,
  like: Weights,
  batches: () => Iterable<Batch>,
): (weights: Weights) => Promise<number> {
  const variables = toVariables(like);
  const program = compile(backend, { loss: loss(paramsFrom(variables), input, false) });
  return async (weights) => {
    for (const [name, variable] of variables) program.write(variable, weights[name].data);
    let [total, count] = [0, 0];
    for (const batch of batches()) {
      total += (await program.run(batch)).loss[0];
      count++;
    }
    return total / count;
  };
}
