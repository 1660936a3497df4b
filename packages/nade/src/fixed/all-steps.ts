import { type Autoregressive, sliceRows } from '@oade/core';
import {
  type Blueprint,
  columnsOf,
  firstBias,
  firstWeight,
  type Group,
  type Grouping,
  lastBias,
  lastWeight,
  programsOf,
  type Scope,
  sumLogProbs,
  type Trained,
} from '@oade/neural';
import { ACTIVATIONS } from '@oade/nn';
import {
  add,
  concat,
  constant,
  input,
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
export function allSteps(scope: Scope<NadeOptions>, features: Tensor): Run[] {
  const { inputs, outputs } = scope;
  const { hidden, activation } = scope.settings;
  const count = features.shape[1];
  const [W, V, B] = [firstWeight(scope, hidden), lastWeight(scope, hidden), lastBias(scope)];
  let carried = firstBias(scope, hidden); // [N, H], or [1, H] at the start

  return outputs.groups.map((group) => {
    const { columns, headSize, start } = group;
    const n = columns.length;
    const places = columns.flatMap((column, place) => Array<number>(inputs.columns[column].size).fill(place));
    const [x, runW] = [features, W].map((whole) => slice(whole, 0, inputs.starts[columns[0]], places.length));
    const earlier = places.flatMap((place) => columns.map((_, target) => Number(place < target)));
    const visible = mul(reshape(x, [-1, 1, count]), constant(earlier, [places.length, n, 1]));

    function parameters(before: Tensor, w: Tensor, v: Tensor, b: Tensor): Tensor {
      const within = matmul(reshape(visible, [-1, n * count]), w, { transposeA: true });
      const h = ACTIVATIONS[activation](add(reshape(within, [n, count, hidden]), before));
      const byColumn = matmul(transpose(reshape(v, [headSize, n, hidden]), [1, 0, 2]), h, { transposeB: true });
      return add(reshape(transpose(byColumn, [1, 0, 2]), [-1, count]), b);
    }
    const sources = [carried, runW, ...[V, B].map((whole) => slice(whole, 0, start, headSize * n))];
    carried = add(carried, matmul(x, runW, { transposeA: true }));
    return { group, sources, parameters };
  });
}

/** A batch's −log p. A run's hidden units are differentiated at once, so that all D · N · H are never held together. */
export function runCosts(runs: readonly Run[], { outputs }: Blueprint, targets: Tensor): Tensor {
  const costs = runs.map(({ group, sources, parameters }) =>
    withEagerGradient((...inner) => sum(outputs.groupCosts(group, parameters(...inner), targets)), sources),
  );
  return costs.reduce((total, cost) => add(total, cost));
}

// Few rows at a time keep a run's hidden units in the cache.
const SCORING_ROWS = 64;

/** Scores complete rows with all steps at once. */
export function rowScorer(trained: Trained<NadeOptions>): Autoregressive['logProbs'] {
  const { backend, inputs, outputs } = trained;
  const program = programsOf(backend, () => {
    const runs = allSteps(trained, input('features', [inputs.size, SCORING_ROWS]));
    const parts = runs.map((run) => run.parameters(...run.sources));
    return { parameters: concat(parts, 0) };
  });
  return async (rows) => {
    const totals = new Float64Array(rows.count);
    for (let start = 0; start < rows.count; start += SCORING_ROWS) {
      const some = sliceRows(rows, start, start + SCORING_ROWS);
      const { parameters } = await program().run({ features: inputs.encode(columnsOf(some, SCORING_ROWS)) });
      totals.set(sumLogProbs(outputs.reader(parameters), some), start);
    }
    return totals;
  };
}
