import { fixed, type Params, scaledUniform, zeros } from '@oade/nn';
import { add, matmul, type Tensor } from '@oade/tensor';
import type { Layouts, Network, Picker } from './conditioner.js';

/** W: [features, units]. */
export const firstWeight = (params: Params, { inputs }: Layouts, units: number): Tensor =>
  params('first.weight', [inputs.size, units], scaledUniform());

/** c: [1, units]. */
export const firstBias = (params: Params, units: number): Tensor => params('first.bias', [1, units], zeros);

/** c + W·x: [..., features, N] → [..., N, units]. */
export function firstLayer(params: Params, layouts: Layouts, units: number): Network['absorb'] {
  return (features, pick, [before] = [firstBias(params, units)]) => [
    add(matmul(features, pick(firstWeight(params, layouts, units)), { transposeA: true }), before),
  ];
}

/** V: [outputs, units]. It starts at 0, so that training starts from independent columns. */
export const lastWeight = (params: Params, { outputs }: Layouts, units: number): Tensor =>
  params('last.weight', [outputs.size, units], zeros);

/** b: [outputs, 1]. */
export const lastBias = (params: Params, { outputs }: Layouts, initial?: Float32Array): Tensor =>
  params('last.bias', [outputs.size, 1], initial ? fixed(initial) : zeros);

/** V·hᵀ + b for the picked outputs: [..., N, units] → [..., outputs, N]. */
export function lastLayer(params: Params, layouts: Layouts, h: Tensor, pick: Picker, bias?: Float32Array): Tensor {
  const weight = lastWeight(params, layouts, h.shape.at(-1) as number);
  return add(matmul(pick(weight), h, { transposeB: true }), pick(lastBias(params, layouts, bias)));
}
