import { add, div, mul, type Shape, sqrt, sub, type Tensor } from '@oade/tensor';

/** An update rule, written as graph. */
export interface Optimizer {
  /** How many running statistics it keeps for each weight. They start at 0. */
  readonly slots: number;
  /** The numbers that change from step to step, worked out on the host. Steps count from 1. */
  coefficients(rate: number, step: number): number[];
  /** Returns the next weight, then the next value of each slot. */
  update(weight: Tensor, gradient: Tensor, slots: readonly Tensor[], coefficients: readonly Tensor[]): Tensor[];
  /** Says which weights `update` does not treat element by element. Small ones among the rest reach it as one vector. */
  readonly needsShape?: (shape: Shape) => boolean;
}

/** Weight decay is decoupled in every optimiser: a step first multiplies the weight by 1 − rate · weightDecay. */
interface Decaying {
  readonly weightDecay?: number;
}

const shrunk = (weight: Tensor, weightDecay: number, shrink: Tensor): Tensor =>
  weightDecay ? mul(weight, shrink) : weight;

export interface AdamWOptions extends Decaying {
  readonly beta1?: number;
  readonly beta2?: number;
  readonly epsilon?: number;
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
      return [sub(shrunk(weight, weightDecay, shrink), change), m, v];
    },
  };
}

/** An optimiser whose step is the learning rate times a direction. `rule` returns that, then the next slots. */
function descent(
  slots: number,
  weightDecay: number,
  rule: (gradient: Tensor, slots: readonly Tensor[]) => Tensor[],
): Optimizer {
  return {
    slots,
    coefficients: (rate) => [rate, 1 - rate * weightDecay],
    update(weight, gradient, before, [rate, shrink]): Tensor[] {
      const [direction, ...after] = rule(gradient, before);
      return [sub(shrunk(weight, weightDecay, shrink), mul(direction, rate)), ...after];
    },
  };
}

export interface NesterovOptions extends Decaying {
  readonly momentum?: number;
}

/** Nesterov's momentum: v ← μ·v + g, then a step along g + μ·v. */
export function nesterov({ momentum = 0.9, weightDecay = 0 }: NesterovOptions = {}): Optimizer {
  return descent(1, weightDecay, (gradient, [velocity]) => {
    const v = add(mul(velocity, momentum), gradient);
    return [add(gradient, mul(v, momentum)), v];
  });
}

export interface AdagradOptions extends Decaying {
  readonly epsilon?: number;
}

/** Adagrad (Duchi, Hazan and Singer, 2011): a step along g / (√Σg² + ε). */
export function adagrad({ epsilon = 1e-6, weightDecay = 0 }: AdagradOptions = {}): Optimizer {
  return descent(1, weightDecay, (gradient, [squares]) => {
    const total = add(squares, mul(gradient, gradient));
    return [div(gradient, add(sqrt(total), epsilon)), total];
  });
}

export interface AdadeltaOptions extends Decaying {
  readonly decay?: number;
  readonly epsilon?: number;
}

/** Adadelta (Zeiler, 2012): a step along Δ = g · √((E[Δ²] + ε) / (E[g²] + ε)). A learning rate of 1 is the paper's. */
export function adadelta({ decay = 0.95, epsilon = 1e-7, weightDecay = 0 }: AdadeltaOptions = {}): Optimizer {
  const meanSquare = (before: Tensor, x: Tensor): Tensor => add(mul(before, decay), mul(mul(x, x), 1 - decay));
  return descent(2, weightDecay, (gradient, [ofGradients, ofSteps]) => {
    const squares = meanSquare(ofGradients, gradient);
    const delta = mul(gradient, sqrt(div(add(ofSteps, epsilon), add(squares, epsilon))));
    return [delta, squares, meanSquare(ofSteps, delta)];
  });
}
