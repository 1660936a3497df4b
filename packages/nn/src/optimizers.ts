import { add, div, mul, sqrt, sub, type Tensor } from '@oade/tensor';

/** An update rule, written as graph. */
export interface Optimizer {
  /** How many running statistics it keeps for each weight. They start at 0. */
  readonly slots: number;
  /** The numbers that change from step to step, worked out on the host. Steps count from 1. */
  coefficients(rate: number, step: number): number[];
  /** Returns the next weight, then the next value of each slot. */
  update(weight: Tensor, gradient: Tensor, slots: readonly Tensor[], coefficients: readonly Tensor[]): Tensor[];
}

export interface AdamWOptions {
  readonly beta1?: number;
  readonly beta2?: number;
  readonly epsilon?: number;
  readonly weightDecay?: number;
}

/** Adam with decoupled weight decay (Loshchilov and Hutter, 2019). */
export function adamW({ beta1 = 0.9, beta2 = 0.999, epsilon = 1e-8, weightDecay = 0 }: AdamWOptions = {}): Optimizer {
  return {
    slots: 2,
    // The slots hold m / (1 − β₁) and v / (1 − β₂). Those factors move into the scalars, which saves passes.
    coefficients(rate: number, step: number): number[] {
      const rootScale = Math.sqrt((1 - beta2) / (1 - beta2 ** step));
      return [(rate * (1 - beta1)) / (1 - beta1 ** step) / rootScale, epsilon / rootScale, 1 - rate * weightDecay];
    },
    update(weight, gradient, [first, second], [size, offset, shrink]): Tensor[] {
      const m = add(mul(first, beta1), gradient);
      const v = add(mul(second, beta2), mul(gradient, gradient));
      const change = mul(div(m, add(sqrt(v), offset)), size);
      return [sub(weightDecay ? mul(weight, shrink) : weight, change), m, v];
    },
  };
}
