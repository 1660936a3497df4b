import { InputError } from '@oade/core';
import { range } from '@oade/core/internal';
import { type Blueprint, type Network, stateFeatures } from '@oade/neural';
import { type Params, scaledUniform, zeros } from '@oade/nn';
import {
  add,
  broadcastTo,
  concat,
  constant,
  div,
  exp,
  log,
  matmul,
  maximum,
  mul,
  reshape,
  slice,
  split,
  sub,
  sum,
  type Tensor,
} from '@oade/tensor';

// Bounds on a variance, and on the share of it that the shown terms leave. Rounding could otherwise take them below 0.
const LEAST_VARIANCE = 1e-5;
const LEAST_SHARE = 1e-4;
// Brings a log-deviation, which reaches −4.6, to the size of the other inputs.
const LOG_INPUT = 0.3;

/**
 * Conditions a normal distribution on each row's shown terms, one after another. The arguments are [..., 1, G, 1],
 * [..., G, G, 1], and twice [..., 1, G, N]. Gives each term's mean and the log of its deviation, less those with nothing
 * shown, as [..., 2G, N].
 */
function conditioned(prior: Tensor, covariance: Tensor, values: Tensor, shown: Tensor): Tensor {
  const [leading, [G, N]] = [values.shape.slice(0, -3), values.shape.slice(-2)];
  const diagonal = constant(
    range(G * G).map((at) => Number(at % (G + 1) === 0)),
    [G, G, 1],
  );
  const whole = maximum(sum(mul(covariance, diagonal), -3), LEAST_VARIANCE);
  const term = (x: Tensor, k: number): Tensor => slice(x, -2, k, 1);
  // `left` holds the covariances of the terms from k on.
  let [mean, variance, left] = [prior, whole, covariance];
  for (let k = 0; k < G; k++) {
    const withTerm = slice(left, -3, 0, 1);
    const gain = mul(withTerm, div(term(shown, k), maximum(term(withTerm, k), LEAST_VARIANCE)));
    mean = add(mean, mul(gain, sub(term(values, k), term(mean, k))));
    variance = sub(variance, mul(gain, withTerm));
    if (k === G - 1) break;
    const later = reshape(slice(withTerm, -2, k + 1, G - k - 1), [...leading, G - k - 1, 1, -1]);
    left = sub(slice(left, -3, 1, G - k - 1), mul(later, gain));
  }
  // A shown term gets 0.
  const logDeviation = mul(log(add(maximum(div(variance, whole), LEAST_SHARE), shown)), 0.5);
  return reshape(concat([sub(mean, prior), logDeviation], -2), [...leading, 2 * G, N]);
}

/** Matrices of 0 and 1 that join the G terms to a network's features and outputs. */
function wiring({ inputs, outputs }: Blueprint, terms: readonly number[]): Record<'reads' | 'scales' | 'adds', Tensor> {
  const G = terms.length;
  const reads = new Float32Array(inputs.size * 2 * G);
  const [scales, adds] = [new Float32Array(outputs.size * G), new Float32Array(outputs.size * 2 * G)];
  for (const [g, feature] of terms.entries()) {
    const column = inputs.owners[feature];
    const { counter } = inputs.columns[column] ?? {};
    if (!counter) throw new InputError(`The linear base names the feature ${feature}, which it cannot read.`);
    reads[feature * 2 * G + g] = 1;
    for (const [f, weight] of counter.entries()) reads[(inputs.starts[column] + f) * 2 * G + G + g] = weight;
    const states = stateFeatures(inputs.columns[column]).map((f) => inputs.starts[column] + f);
    if (states.includes(feature)) continue;
    // A number counts as shown only in its ordinary state.
    for (const state of states) reads[state * 2 * G + G + g] = -1;
    const { locationScale } = outputs.heads[column];
    if (!locationScale) continue;
    const { locations, logScales, shift } = locationScale;
    const places = outputs.outputsOf(column);
    for (const p of [...locations, shift]) scales[places[p] * G + g] = 1;
    adds[places[shift] * 2 * G + g] = 1;
    for (const p of logScales) adds[places[p] * 2 * G + G + g] = 1;
  }
  return {
    reads: constant(reads, [inputs.size, 2 * G]),
    scales: constant(scales, [outputs.size, G]),
    adds: constant(adds, [outputs.size, 2 * G]),
  };
}

/**
 * Makes networks that only correct an exact linear-Gaussian conditional. Each term's conditional mean μ and deviation σ
 * join the first layer's sums, and a number's mixture is shifted by μ and stretched by σ. `params` also serves the
 * weights of `fitLinearBase`, which are not trained.
 */
export function linearBase(
  blueprint: Blueprint,
  terms: readonly number[],
): (network: Network, params: Params) => Network {
  const G = terms.length;
  if (G === 0) return (network) => network;
  const { reads, scales, adds } = wiring(blueprint, terms);
  return (network, params) => {
    const [prior, covariance] = [params('base.mean', [1, G, 1], zeros), params('base.covariance', [G, G, 1], zeros)];
    const leading = prior.shape.slice(0, -3);
    const forAll = (matrix: Tensor): Tensor => broadcastTo(matrix, [...leading, ...matrix.shape]);
    return {
      absorb(features, pick, before): Tensor[] {
        const read = matmul(forAll(pick(reads)), features, { transposeA: true });
        return [before ? add(read, before[0]) : read, ...network.absorb(features, pick, before?.slice(1))];
      },
      emit([read, first, ...rest], pick): Tensor {
        const [values, shown] = split(reshape(read, [...leading, 1, 2 * G, -1]), -2, [G, G]);
        const base = conditioned(prior, covariance, values, shown);
        const levels = constant(
          range(2 * G).map((k) => (k < G ? 1 : LOG_INPUT)),
          [2 * G, 1],
        );
        const weight = params('base.weight', [2 * G, first.shape.at(-1) as number], scaledUniform());
        const corrected = network.emit(
          [add(first, matmul(mul(base, levels), weight, { transposeA: true })), ...rest],
          pick,
        );
        const stretch = add(matmul(forAll(pick(scales)), sub(exp(slice(base, -2, G, G)), 1)), 1);
        return add(mul(corrected, stretch), matmul(forAll(pick(adds)), base));
      },
    };
  };
}
