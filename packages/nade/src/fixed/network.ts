import type { Group, Grouping, Layouts, Network } from '@oade/heads/internal';
import { firstBias, firstLayer, firstWeight, lastBias, lastLayer, lastWeight } from '@oade/heads/internal';
import type { Params } from '@oade/nn';
import { ACTIVATIONS } from '@oade/nn/internal';
import {
  add,
  constant,
  matmul,
  mul,
  reshape,
  slice,
  sum,
  type Tensor,
  transpose,
  withEagerGradient,
} from '@oade/tensor';
import type { NadeOptions } from './options.js';

// Longer runs make a smaller graph, and shorter ones do less arithmetic.
const RUN_LENGTH = 14;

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
    absorb: firstLayer(params, layouts, hidden),
    emit: ([first], pick) => lastLayer(params, layouts, ACTIVATIONS[activation](first), pick),
  };
}

/** The parameters of a run's cells, [P · n, N], as a function of the tensors that training changes. */
interface Run {
  readonly group: Group;
  readonly sources: readonly Tensor[];
  parameters(...sources: Tensor[]): Tensor;
}

/**
 * All steps at once, at O(DH) a row, from features [F, N]. The first layer's sum is carried from run to run. Within a
 * run, a small triangular product adds the earlier columns' terms.
 */
export function allSteps(
  params: Params,
  layouts: Layouts,
  { hidden, activation }: NadeOptions,
  features: Tensor,
  bias?: Float32Array,
): Run[] {
  const { inputs, outputs } = layouts;
  const count = features.shape[1];
  const [W, V] = [firstWeight(params, layouts, hidden), lastWeight(params, layouts, hidden)];
  const B = lastBias(params, layouts, bias);
  let carried = firstBias(params, hidden); // [N, H], or [1, H] at the start

  return outputs.groups.map((group) => {
    const { columns, headSize, start } = group;
    const n = columns.length;
    const places = columns.flatMap((column, place) => Array<number>(inputs.columns[column].size).fill(place));
    const [x, ownW] = [features, W].map((whole) => slice(whole, 0, inputs.starts[columns[0]], places.length));
    const earlier = places.flatMap((place) => columns.map((_, target) => Number(place < target)));
    const visible = mul(reshape(x, [-1, 1, count]), constant(earlier, [places.length, n, 1]));

    function parameters(before: Tensor, w: Tensor, v: Tensor, b: Tensor): Tensor {
      const within = matmul(reshape(visible, [-1, n * count]), w, { transposeA: true });
      const h = ACTIVATIONS[activation](add(reshape(within, [n, count, hidden]), before));
      const byColumn = matmul(transpose(reshape(v, [headSize, n, hidden]), [1, 0, 2]), h, { transposeB: true });
      return add(reshape(transpose(byColumn, [1, 0, 2]), [-1, count]), b);
    }
    const sources = [carried, ownW, ...[V, B].map((whole) => slice(whole, 0, start, headSize * n))];
    carried = add(carried, matmul(x, ownW, { transposeA: true }));
    return { group, sources, parameters };
  });
}

/** A batch's −log p. A run's hidden units are differentiated at once, so that all D · N · H are never held together. */
export function runCosts(runs: readonly Run[], { outputs }: Layouts, targets: Tensor): Tensor {
  const costs = runs.map(({ group, sources, parameters }) =>
    withEagerGradient((...own) => sum(outputs.groupCosts(group, parameters(...own), targets)), sources),
  );
  return costs.reduce((total, cost) => add(total, cost));
}
