import { add, mean, mul, rmsNormalize, sub, type Tensor, withGradient } from '@oade/tensor';
import { ones, zeros } from './initializers.js';
import type { Params } from './parameters.js';

const centered = (x: Tensor): Tensor => sub(x, mean(x, -1));

/** (x − mean) / √(variance + ε) along the last axis. Before a dense layer, it is all that `layerNorm` can do. */
export function standardize(x: Tensor): Tensor {
  return rmsNormalize(withGradient(centered(x), x, centered));
}

/** Layer normalisation (Ba, Kiros and Hinton, 2016): `standardize`, then a learnt gain and bias for each unit. */
export function layerNorm(params: Params, name: string, x: Tensor): Tensor {
  const shape = x.shape.slice(-1);
  return add(mul(standardize(x), params(`${name}.gain`, shape, ones)), params(`${name}.bias`, shape, zeros));
}
