import {
  add,
  clip,
  div,
  less,
  log,
  mul,
  neg,
  softplus,
  square,
  sub,
  type Tensor,
  tanh,
  withGradient,
} from '@oade/tensor';

/** Bounds on a component's log-scale, in standard units. */
export const LOG_SCALE = { low: -7, high: 3 } as const;

/** A component's log-probability of a cell, from the cell's middle and half-width in units of its scale. */
export type ComponentScore = (t: Tensor, half: Tensor, logScale: Tensor) => Tensor;

/**
 * log(σ(t + h) − σ(t − h)) = width − upper − lower, where upper = −log σ(t + h), lower = −log σ(h − t), and
 * width = log(1 − e^(−2h)), which goes through tanh.
 */
export function logisticFactors(t: Tensor, half: Tensor): Record<'upper' | 'lower' | 'width', Tensor> {
  const slope = tanh(half);
  return {
    upper: softplus(neg(add(t, half))),
    lower: softplus(sub(t, half)),
    width: log(div(add(slope, slope), add(slope, 1))),
  };
}

export const logisticMass: ComponentScore = (t, half) => {
  const { upper, lower, width } = logisticFactors(t, half);
  return sub(width, add(upper, lower));
};

export const logisticDensity: ComponentScore = (t, _, logScale) => sub(sub(t, mul(softplus(t), 2)), logScale);

/** The mean log-density over the cell. It is a lower bound, and keeps a component from collapsing onto a grid point. */
export const normalDensity: ComponentScore = (t, half, logScale) =>
  sub(sub(mul(add(square(t), mul(square(half), 1 / 3)), -0.5), logScale), 0.5 * Math.log(2 * Math.PI));

/** A clip whose gradient is 0 only where it would lead further out, so that a scale never sticks at a bound. */
export function boundLogScale(raw: Tensor): Tensor {
  const bounded = clip(raw, LOG_SCALE.low, LOG_SCALE.high);
  return withGradient(bounded, raw, (g) => mul(g, sub(1, less(mul(g, sub(raw, bounded)), 0))));
}
