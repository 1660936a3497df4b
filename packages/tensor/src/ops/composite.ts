import { resolveAxis } from '../shape.js';
import { node, type Tensor } from '../tensor.js';
import { abs, add, clip, div, exp, log, mul, relu, sigmoid, sqrt, sub, withGradient } from './elementwise.js';
import { max, mean, sum, sumSquares } from './reductions.js';

// e^−30 is far below float32's precision. Going lower breeds denormals, which slow a CPU many times over.
const LOWEST_EXPONENT = -30;
const boundedExp = (nonPositive: Tensor): Tensor => exp(clip(nonPositive, LOWEST_EXPONENT, 0));

/** log(1 + eˣ) = max(x, 0) − log σ(|x|), which never overflows. */
export function softplus(x: Tensor): Tensor {
  return withGradient(sub(relu(x), log(sigmoid(abs(x)))), x, (g) => mul(g, sigmoid(x)));
}

/** x · sigmoid(x). */
export function silu(x: Tensor): Tensor {
  const gate = sigmoid(x);
  const y = mul(x, gate);
  return withGradient(y, x, (g) => mul(g, add(gate, mul(y, sub(1, gate)))));
}

function exponentiate(x: Tensor, axis: number): { peak: Tensor; terms: Tensor; total: Tensor } {
  const peak = max(x, axis);
  const terms = boundedExp(sub(x, peak));
  return { peak, terms, total: sum(terms, axis) };
}

/** log Σ eˣ along one axis, which stays with length 1. */
export function logSumExp(x: Tensor, axis: number): Tensor {
  const { peak, terms, total } = exponentiate(x, axis);
  return withGradient(add(peak, log(total)), x, (g) => mul(terms, div(g, total)));
}

function shares(x: Tensor, axis: number): Tensor {
  if (resolveAxis('softmax', x.shape, axis) === x.shape.length - 1) {
    return clip(node({ name: 'softmax' }, x.shape, [x]), Math.exp(LOWEST_EXPONENT), 1);
  }
  const { terms, total } = exponentiate(x, axis);
  return div(terms, total);
}

/** eˣ / Σ eˣ along one axis. Along the last, it is the runtime's own fused operator. */
export function softmax(x: Tensor, axis: number): Tensor {
  const y = shares(x, axis);
  return withGradient(y, x, (g) => mul(y, sub(g, sum(mul(g, y), axis))));
}

/** x − log Σ eˣ along one axis. */
export function logSoftmax(x: Tensor, axis: number): Tensor {
  return sub(x, logSumExp(x, axis));
}

/** x / √(mean x² + ε) along the last axis. */
export function rmsNormalize(x: Tensor, epsilon = 1e-5): Tensor {
  const scale = div(1, sqrt(add(mul(sumSquares(x, -1), 1 / x.shape[x.shape.length - 1]), epsilon)));
  const y = mul(x, scale);
  return withGradient(y, x, (g) => mul(sub(g, mul(y, mean(mul(g, y), -1))), scale));
}
