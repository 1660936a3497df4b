import { gather, type Tensor } from '@oade/tensor';
import { type Initializer, zeros } from './initializers.js';
import type { Params } from './parameters.js';

const standardNormal: Initializer = (shape, random) => zeros(shape, random).map(() => random.normal());

/** A learnt vector for each of the codes 0 … count − 1: [...] → [..., size]. */
export function embedding(params: Params, name: string, codes: Tensor, count: number, size: number): Tensor {
  return gather(params(`${name}.weight`, [count, size], standardNormal), codes);
}
