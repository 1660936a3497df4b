import type { Grouping, Layouts, Network } from '@oade/heads';
import { ACTIVATIONS, type Params } from '@oade/nn';
import { add, constant, matmul, mul, reshape, slice, type Tensor, transpose } from '@oade/tensor';
import { firstBias, firstWeight, lastBias, lastLayer, lastWeight } from '../layers.js';
import type { NadeOptions } from './options.js';

const RUN_LENGTH = Number(process.env.RUN ?? 8);

/** Cuts an order into short runs of columns whose heads are of one kind. */
export const runsIn =
  (order: Int32Array): Grouping =>
  (kinds) => {
    const runs: number[][] = [];
    for (const column of order) {
      const run = runs.at(-1);
      if (run && run.length < RUN_LENGTH && kinds[run[0]] === kinds[column]) run.push(column);
      else runs.push([column]);
    }
    return runs;
  };

/** One step of NADE (Larochelle and Murray, 2011): h = f(c + W·x) over the cells shown so far, then V·h + b. */
export function stepNetwork(params: Params, layouts: Layouts, { hidden, activation }: NadeOptions): Network {
  return {
    absorb: (features, pick) => [matmul(features, pick(firstWeight(params, layouts, hidden)), { transposeA: true })],
    emit: ([sums], pick) =>
      lastLayer(params, layouts, ACTIVATIONS[activation](add(sums, firstBias(params, hidden))), pick),
  };
}

/**
 * All steps at once, at O(DH) a row: features [F, N] → each run's parameters [P · n, N]. The first layer's sum is
 * carried from run to run. Within a run, a small triangular product adds the earlier columns' terms.
 */
export function allSteps(
  params: Params,
  layouts: Layouts,
  { hidden, activation }: NadeOptions,
  features: Tensor,
  bias?: Float32Array,
): Tensor[] {
  const { inputs, outputs } = layouts;
  const count = features.shape[1];
  const [W, V] = [firstWeight(params, layouts, hidden), lastWeight(params, layouts, hidden)];
  const b = lastBias(params, layouts, bias);
  let carried = firstBias(params, hidden); // [N, H], or [1, H] at the start

  return outputs.groups.map(({ columns, headSize, start }) => {
    const n = columns.length;
    const places = columns.flatMap((column, place) => Array<number>(inputs.columns[column].size).fill(place));
    const [x, w] = [features, W].map((whole) => slice(whole, 0, inputs.starts[columns[0]], places.length));
    const earlier = places.flatMap((place) => columns.map((_, target) => Number(place < target)));
    const visible = mul(reshape(x, [-1, 1, count]), constant(earlier, [places.length, n, 1]));
    const within = matmul(reshape(visible, [-1, n * count]), w, { transposeA: true });
    const h = ACTIVATIONS[activation](add(reshape(within, [n, count, hidden]), carried));
    carried = add(carried, matmul(x, w, { transposeA: true }));

    const v = transpose(reshape(slice(V, 0, start, headSize * n), [headSize, n, hidden]), [1, 0, 2]);
    const parameters = transpose(matmul(v, h, { transposeB: true }), [1, 0, 2]); // [P, n, N]
    return add(reshape(parameters, [-1, count]), slice(b, 0, start, headSize * n));
  });
}
