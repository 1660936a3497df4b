import { type FitResult, InputError, type Model, type Weights } from '@oade/core';
import { allFinite } from '@oade/core/internal';

/** The result of a fit that is a formula: it takes no steps and sets no rows aside. */
export const closedForm = (model: Model): FitResult => ({
  model,
  training: { steps: 0, stopped: 'finished', recoveries: 0, history: [] },
  heldOut: [],
});

/** One array of a model file, once its shape and values are known to be right. */
export function readWeights(
  weights: Weights,
  name: string,
  shape: readonly number[],
  allowed: (value: number, at: number) => boolean,
): Float32Array {
  const found = weights[name];
  if (!found) throw new InputError(`The weights "${name}" are missing.`);
  if (String(found.shape) !== String(shape) || found.data.length !== shape.reduce((a, b) => a * b, 1)) {
    throw new InputError(`The weights "${name}" have the shape [${found.shape}], not [${shape}].`);
  }
  if (allFinite(found.data) && found.data.every(allowed)) return found.data;
  throw new InputError(`The weights "${name}" hold a value that is out of range.`);
}
