import {
  add,
  clip,
  concat,
  div,
  exp,
  less,
  log,
  logSumExp,
  mul,
  neg,
  softmax,
  softplus,
  split,
  square,
  sub,
  sum,
  type Tensor,
  tanh,
  withGradient,
} from '@oade/tensor';
import { pickLogit } from './categorical.js';
import { PARAMETERS, type Score } from './head.js';

/** Bounds on a component's log-scale, in standard units. */
export const LOG_SCALE = { low: -7, high: 3 } as const;

/** The logit of a point mass that is not there. */
export const ABSENT = -1e30;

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

/**
 * The parameters are K + A logits, K locations, K log-scales and a shift of all locations. The targets are a cell's
 * middle, its half-width and the index of its point mass, or −1. The constants are K + A logit offsets, then A positions.
 */
export function scoreMixture(
  component: ComponentScore,
  [K, A]: readonly [components: number, atoms: number],
  parameters: Tensor,
  targets: Tensor,
  constants: Tensor | undefined,
): Score {
  const [middle, half, atom] = split(targets, PARAMETERS, [1, 1, 1]);
  const [rawLogits, offsets, rawScales, shift] = split(parameters, PARAMETERS, [K + A, K, K, 1]);
  const locations = add(offsets, shift);
  const logScale = boundLogScale(rawScales);
  const precision = exp(neg(logScale));
  const smooth = component(mul(sub(middle, locations), precision), mul(half, precision), logScale);

  const score = (logits: Tensor, terms: Tensor, mean: Tensor): Score => ({
    logProb: sub(logSumExp(terms, PARAMETERS), logSumExp(logits, PARAMETERS)),
    squaredError: square(sub(mean, middle)),
  });
  const dot = (a: Tensor, b: Tensor): Tensor => sum(mul(a, b), PARAMETERS);
  if (!constants) return score(rawLogits, add(rawLogits, smooth), dot(softmax(rawLogits, PARAMETERS), locations));

  const [absent, positions] = split(constants, PARAMETERS, [K + A, A]);
  const logits = add(rawLogits, absent);
  const [own, ofAtoms] = split(rawLogits, PARAMETERS, [K, A]);
  const onAtom = add(pickLogit(ofAtoms, atom), mul(less(atom, 0), ABSENT));
  const [weights, atomWeights] = split(softmax(logits, PARAMETERS), PARAMETERS, [K, A]);
  const mean = add(dot(weights, locations), dot(atomWeights, positions));
  return score(logits, concat([add(own, smooth), onAtom], PARAMETERS), mean);
}
