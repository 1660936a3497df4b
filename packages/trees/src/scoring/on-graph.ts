import { type Rows, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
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
  mul,
  neg,
  openBackend,
  slice,
  softplus,
  sub,
  sum,
  type Tensor,
} from '@oade/tensor';
import { type Coder, writeCodes } from '../binning/bins.js';
import type { BoostedTrees } from '../saved.js';
import { type Split, type Tree, unpack } from '../tree.js';

// Questions are taken in chunks of about this many trees, which bounds the size of a tensor.
const CHUNK_TREES = 4096;
const GRAPH_ROWS = 128;
const NO_SPLIT: Split = { parent: -1, column: 0, low: 0, high: 0, gain: 0 };

/** One value for each item, as [items, 1]. */
const each = <T>(items: readonly T[], read: (item: T, index: number) => number): Tensor =>
  constant(items.map(read), [items.length, 1]);

const pick = (codes: Tensor, items: readonly { readonly column: number }[]): Tensor =>
  gather(codes, constant(items.map(({ column }) => column)));

/** 1 where a code lies from its item's `low` up to, and not including, `end`. */
function between<T extends { readonly low: number }>(
  codes: Tensor,
  items: readonly T[],
  end: (item: T) => number,
): Tensor {
  const below = each(items, ({ low }) => low - 1);
  return mul(less(below, codes), less(codes, each(items, end)));
}

/** The value [trees, N] of each row's leaf. All of the trees take their k-th split at once. */
function leafValues(trees: readonly Tree[], codes: Tensor): Tensor {
  const size = trees.reduce((most, { values }) => Math.max(most, values.length), 0);
  const zeros = each(trees, () => 0);
  let leaves: Tensor = mul(zeros, slice(codes, 0, 0, 1));
  for (let k = 1; k < size; k++) {
    const splits = trees.map((tree) => tree.splits[k - 1] ?? NO_SPLIT);
    const parents = each(splits, ({ parent }) => parent);
    const inside = between(pick(codes, splits), splits, ({ high }) => high + 1);
    leaves = maximum(leaves, mul(mul(inside, equal(leaves, parents)), k));
  }
  const values = constant(trees.flatMap((tree) => range(size).map((leaf) => tree.values[leaf] ?? 0)));
  const firsts = each(trees, (_, t) => t * size);
  return gather(values, add(leaves, firsts));
}

/** The logits [questions, N]. Trees of like size go together, so that few steps are wasted on padding. */
function logitsOf(byQuestion: readonly Tree[][], codes: Tensor): Tensor {
  const classOf = ({ values }: Tree): number => Math.ceil(Math.log2(values.length));
  const trees = [{ splits: [], values: [0] }, ...byQuestion.flat()].sort((a, b) => classOf(a) - classOf(b));
  const classes = [...new Set(trees.map(classOf))].map((size) => trees.filter((tree) => classOf(tree) === size));
  const values = concat(
    classes.map((alike) => leafValues(alike, codes)),
    0,
  );
  const places = new Map<Tree, number>(trees.map((tree, t) => [tree, t]));
  const totals = byQuestion.map((ofQuestion) =>
    sum(gather(values, constant([0, ...ofQuestion.map((tree) => places.get(tree) ?? 0)])), 0),
  );
  return concat(totals, 0);
}

/**
 * From the codes [columns, N] of complete rows: 1 for each question on the way to a row's code, and the logit of the
 * row's own answer. Both are [questions, N].
 */
export function questionsGraph({ questions, trees }: BoostedTrees, codes: Tensor): [reached: Tensor, logits: Tensor] {
  const chunks: Tree[][][] = [];
  let count = CHUNK_TREES;
  for (const packed of trees) {
    const unpacked = [...unpack(packed)];
    if (count >= CHUNK_TREES) {
      chunks.push([]);
      count = 0;
    }
    chunks[chunks.length - 1].push(unpacked);
    count += unpacked.length;
  }
  const logits = concat(
    chunks.map((chunk) => logitsOf(chunk, codes)),
    0,
  );
  const asked = pick(codes, questions);
  const middles = each(questions, ({ middle }) => middle);
  return [between(asked, questions, ({ high }) => high), mul(sub(1, mul(less(asked, middles), 2)), logits)];
}

/** The log-probability of each complete row's bins. */
export async function graphScorer(
  boosted: BoostedTrees,
  coders: readonly Coder[],
  context?: BackendOptions,
): Promise<(rows: Rows) => Promise<Float64Array>> {
  if (boosted.questions.length === 0) return async ({ count }) => new Float64Array(count);
  const [reached, logits] = questionsGraph(boosted, input('codes', [coders.length, GRAPH_ROWS]));
  const logProbs = neg(sum(mul(reached, softplus(neg(logits))), 0));
  const program = compile(await openBackend(context), { logProbs });
  return async (rows) => {
    const totals = new Float64Array(rows.count);
    for (let first = 0; first < rows.count; first += GRAPH_ROWS) {
      const [codes, some] = [new Uint8Array(rows.width * GRAPH_ROWS), sliceRows(rows, first, first + GRAPH_ROWS)];
      writeCodes(coders, some, codes, GRAPH_ROWS);
      totals.set((await program.run({ codes: Float32Array.from(codes) })).logProbs.subarray(0, some.count), first);
    }
    return totals;
  };
}
