import { scaledUniform, zeros } from '@oade/nn';
import { add, matmul, type Tensor } from '@oade/tensor';
import type { Scope } from './scope.js';

/** Takes some rows of a matrix that has one for each feature, or one for each output. */
export type Picker = (matrix: Tensor) => Tensor;

export const everything: Picker = (matrix) => matrix;

/** A network whose first layer is a sum over its inputs, so that one more shown cell costs only its own terms. */
export interface Network {
  /** Those sums after the picked features, [..., features, N]. Without `before`, they start from the biases. */
  absorb(features: Tensor, pick: Picker, before?: readonly Tensor[]): Tensor[];
  /** The picked outputs, [..., outputs, N], from the sums. */
  emit(sums: readonly Tensor[], pick: Picker): Tensor;
}

/** All outputs from all features, in one pass. */
export const forward = (network: Network, features: Tensor): Tensor =>
  network.emit(network.absorb(features, everything), everything);

/** W: [features, units]. */
export const firstWeight = ({ params, inputs }: Scope, units: number): Tensor =>
  params('first.weight', [inputs.size, units], scaledUniform());

/** c: [1, units]. */
export const firstBias = ({ params }: Scope, units: number): Tensor => params('first.bias', [1, units], zeros);

/** c + W·x: [..., features, N] → [..., N, units]. */
export function firstLayer(scope: Scope, units: number): Network['absorb'] {
  return (features, pick, [before] = [firstBias(scope, units)]) => [
    add(matmul(features, pick(firstWeight(scope, units)), { transposeA: true }), before),
  ];
}

/** V: [outputs, units]. It starts at 0, so that training starts from independent columns. */
export const lastWeight = ({ params, outputs }: Scope, units: number): Tensor =>
  params('last.weight', [outputs.size, units], zeros);

/** b: [outputs, 1]. */
export const lastBias = ({ params, outputs, marginals }: Scope): Tensor =>
  params('last.bias', [outputs.size, 1], marginals);

/** V·hᵀ + b for the picked outputs: [..., N, units] → [..., outputs, N]. */
export function lastLayer(scope: Scope, h: Tensor, pick: Picker): Tensor {
  const weight = lastWeight(scope, h.shape.at(-1) as number);
  return add(matmul(pick(weight), h, { transposeB: true }), pick(lastBias(scope)));
}
