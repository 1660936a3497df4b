import { type Histogram, positionOf, type Rows, range, type Variable } from '@oade/core';
import {
  add,
  type BackendOptions,
  compile,
  concat,
  constant,
  equal,
  gather,
  input,
  less,
  maximum,
  minimum,
  mul,
  openBackend,
  relu,
  reshape,
  slice,
  softplus,
  sub,
  sum,
  type Tensor,
} from '@oade/tensor';
import type { Forest } from './forest.js';
import { type Split, type Tree, unpack } from './trees.js';

// Questions are taken in chunks of about this many trees, which bounds the size of a tensor.
const CHUNK_TREES = 4096;
const GRAPH_ROWS = 128;
const NO_SPLIT: Split = { parent: -1, column: 0, low: 0, high: 0, gain: 0 };

/** One value for each item, as [items, 1]. */
const each = <T>(items: readonly T[], read: (item: T) => number): Tensor =>
  constant(items.map(read), [items.length, 1]);

const pick = (codes: Tensor, items: readonly { readonly column: number }[]): Tensor =>
  gather(codes, constant(items.map(({ column }) => column)));

const between = (x: Tensor, above: Tensor, below: Tensor): Tensor => mul(less(above, x), less(x, below));

/** The value [trees, N] of each row's leaf. All of the trees take their k-th split at once. */
function leafValues(trees: readonly Tree[], codes: Tensor): Tensor {
  const size = trees.reduce((most, { values }) => Math.max(most, values.length), 0);
  let leaves: Tensor = mul(
    each(trees, () => 0),
    slice(codes, 0, 0, 1),
  );
  for (let k = 1; k < size; k++) {
    const splits = trees.map((tree) => tree.splits[k - 1] ?? NO_SPLIT);
    const inside = between(
      pick(codes, splits),
      each(splits, ({ low }) => low - 1),
      each(splits, ({ high }) => high + 1),
    );
    leaves = maximum(
      leaves,
      mul(
        mul(
          inside,
          equal(
            leaves,
            each(splits, ({ parent }) => parent),
          ),
        ),
        k,
      ),
    );
  }
  const values = constant(trees.flatMap((tree) => range(size).map((leaf) => tree.values[leaf] ?? 0)));
  return gather(
    values,
    add(
      leaves,
      constant(
        range(trees.length).map((t) => t * size),
        [trees.length, 1],
      ),
    ),
  );
}

/** The logits [questions, N]. Trees of like size go together, so that few steps are wasted on padding. */
function logitsOf(byQuestion: readonly Tree[][], codes: Tensor): Tensor {
  const classOf = ({ values }: Tree): number => Math.ceil(Math.log2(values.length));
  const trees = [{ splits: [], values: [0] }, ...byQuestion.flat()].sort((a, b) => classOf(a) - classOf(b));
  const classes = [...new Set(trees.map(classOf))].map((size) => trees.filter((tree) => classOf(tree) === size));
  const values = concat(
    classes.map((own) => leafValues(own, codes)),
    0,
  );
  const places = new Map<Tree, number>(trees.map((tree, t) => [tree, t]));
  const totals = byQuestion.map((own) =>
    sum(gather(values, constant([0, ...own.map((tree) => places.get(tree) ?? 0)])), 0),
  );
  return concat(totals, 0);
}

/** A column's codes, and the log-probability of each cell within its bin. Both are [1, N]. */
function binned(variable: Variable, { edges }: Histogram, cells: Tensor): { codes: Tensor; within?: Tensor } {
  const last = edges.length - 2;
  if (variable.type === 'category' && variable.levels === last + 1) return { codes: cells };
  const codes = minimum(
    sub(
      last + 1,
      sum(
        less(
          cells,
          each(edges.slice(1), (edge) => edge),
        ),
        0,
      ),
    ),
    last,
  );
  const widths = range(last + 1).map((b) => edges[b + 1] - edges[b]);
  const even = gather(constant(widths.map((width) => -Math.log(width))), codes);
  if (variable.type === 'category' || variable.step > 0) return { codes, within: even };
  const depth = add(
    mul(relu(sub(edges[1], cells)), 1 / widths[0]),
    mul(relu(sub(cells, edges[last])), 1 / widths[last]),
  );
  return { codes, within: sub(even, depth) };
}

/** log p [N] of complete rows [columns, N]. A cell is a category's code, a grid's index, or a continuous value. */
export function forestGraph({ schema, histograms, questions, trees }: Forest, cells: Tensor): Tensor {
  const columns = histograms.map((histogram, j) => binned(schema.variables[j], histogram, slice(cells, 0, j, 1)));
  const codes = concat(
    columns.map((own) => own.codes),
    0,
  );
  const terms = [mul(slice(codes, 0, 0, 1), 0), ...columns.flatMap(({ within }) => within ?? [])];
  for (let first = 0; first < questions.length; ) {
    const chunk: Tree[][] = [];
    for (
      let count = 0;
      count < CHUNK_TREES && first + chunk.length < questions.length;
      count += chunk[chunk.length - 1].length
    ) {
      chunk.push([...unpack(trees[first + chunk.length])]);
    }
    const asked = questions.slice(first, first + chunk.length);
    const own = pick(codes, asked);
    const reached = between(
      own,
      each(asked, ({ low }) => low - 1),
      each(asked, ({ high }) => high),
    );
    // −log σ(±logit) = softplus(∓logit).
    const against = sub(
      mul(
        less(
          own,
          each(asked, ({ middle }) => middle),
        ),
        2,
      ),
      1,
    );
    terms.push(mul(sum(mul(reached, softplus(mul(against, logitsOf(chunk, codes)))), 0), -1));
    first += chunk.length;
  }
  return reshape(sum(concat(terms, 0), 0), [-1]);
}

export async function graphScorer(
  forest: Forest,
  context?: BackendOptions,
): Promise<(rows: Rows) => Promise<Float64Array>> {
  const positions = forest.schema.variables.map(positionOf);
  const logProbs = forestGraph(forest, input('cells', [positions.length, GRAPH_ROWS]));
  const program = compile(await openBackend(context), { logProbs });
  return async ({ count, width, values }) => {
    const totals = new Float64Array(count);
    for (let first = 0; first < count; first += GRAPH_ROWS) {
      const [cells, some] = [new Float32Array(width * GRAPH_ROWS), Math.min(GRAPH_ROWS, count - first)];
      for (let i = 0; i < some; i++) {
        for (let j = 0; j < width; j++) cells[j * GRAPH_ROWS + i] = positions[j](values[(first + i) * width + j]);
      }
      totals.set((await program.run({ cells })).logProbs.subarray(0, some), first);
    }
    return totals;
  };
}
