import {
  add,
  broadcastTo,
  concat,
  constant,
  cumsum,
  less,
  matmul,
  mul,
  neg,
  reshape,
  type Shape,
  ShapeError,
  sizeOf,
  slice,
  softmax,
  split,
  sum,
  type Tensor,
  transpose,
  withGradient,
} from '@oade/tensor';

/*
 * Attention as in Vaswani et al. (2017). Queries, keys, values and results are [rows, heads, size, tokens]: with the
 * tokens last, every operation runs along long stretches of memory. Queries come already scaled.
 */
const [SIZE, TOKENS] = [2, 3];

const QUERIES_IN_BLOCK = 128;

const filled = (value: number, shape: Shape): Tensor => broadcastTo(constant([value], []), shape);
const swapLastAxes = (x: Tensor): Tensor => transpose(x, [0, 1, 3, 2]);
const scoresOf = (queries: Tensor, keys: Tensor): Tensor => matmul(queries, keys, { transposeA: true });
const weighted = (weights: Tensor, values: Tensor): Tensor => matmul(weights, values, { transposeB: true });
// The same, transposed, from each block of queries. A short sequence has too many small matrices to transpose quickly.
const weightedByToken = (blocks: readonly (readonly [weights: Tensor, values: Tensor])[]): Tensor =>
  blocks.length === 1
    ? weighted(blocks[0][1], blocks[0][0])
    : swapLastAxes(
        concat(
          blocks.map((pair) => weighted(...pair)),
          2,
        ),
      );
const without = (scores: Tensor, hidden: Tensor): Tensor => add(scores, mul(hidden, -1e30));

/** [rows, tokens, heads · size] → [rows, heads, size, tokens]. */
export function splitHeads(x: Tensor, heads: number): Tensor {
  const [rows, tokens] = x.shape;
  return reshape(transpose(x, [0, 2, 1]), [rows, heads, -1, tokens]);
}

/** [rows, heads, size, tokens] → [rows, tokens, heads · size]. */
export function mergeHeads(x: Tensor): Tensor {
  return transpose(reshape(x, [x.shape[0], -1, x.shape[TOKENS]]), [0, 2, 1]);
}

/** Keys with their values. */
export interface Memory {
  readonly keys: Tensor;
  readonly values: Tensor;
  /** 1 where a query may not see a key, and 0 elsewhere. It broadcasts to [rows, heads, queries, keys]. */
  readonly hidden: Tensor;
}

/** Attention over the keys of several memories together. They are never joined, so a long cache is not copied. */
export function attention(queries: Tensor, memories: readonly Memory[]): Tensor {
  const scores = memories.map(({ keys, hidden }) => without(scoresOf(queries, keys), hidden));
  const lengths = scores.map(({ shape }) => shape[TOKENS]);
  const weights = split(softmax(concat(scores, TOKENS), TOKENS), TOKENS, lengths);
  return swapLastAxes(memories.map(({ values }, m) => weighted(weights[m], values)).reduce((a, b) => add(a, b)));
}

/** Some consecutive queries, which see no more than the first `seen` keys. */
interface Block {
  readonly start: number;
  readonly length: number;
  readonly seen: number;
  /** [rows, heads, length, seen]. */
  readonly weights: Tensor;
}

// Counted in the graph, so that all layers share one mask and a compiled model does not hold it.
const positions = (first: number, count: number): Tensor => add(cumsum(filled(1, [count]), 0), first - 1);

/** The same tensors. A runtime must have all of them before it gives any, so it works them out together. */
function together(parts: readonly Tensor[]): Tensor[] {
  const flat = parts.map((part) => reshape(part, [-1]));
  const lengths = parts.map(({ shape }) => sizeOf(shape));
  return split(concat(flat, 0), 0, lengths).map((part, i) => reshape(part, parts[i].shape));
}

function padded(x: Tensor, tokens: number): Tensor {
  const missing = tokens - x.shape[TOKENS];
  return missing > 0 ? concat([x, filled(0, x.shape.with(TOKENS, missing))], TOKENS) : x;
}

/**
 * The gradients of the queries, keys and values, side by side. That of the scores is P ∘ (gᵀV − δ), where δ = Σ g ∘ result
 * (Dao et al., 2022). δ rides in the product as one more feature, which leaves a single pass over the scores.
 */
function pullBack(blocks: readonly Block[], [queries, keys, values]: Tensor[], result: Tensor, g: Tensor): Tensor {
  const left = concat([g, neg(sum(mul(g, result), SIZE))], SIZE);
  const right = concat([values, filled(1, values.shape.with(SIZE, 1))], SIZE);
  const parts = blocks.map(({ start, length, seen, weights }) => {
    const own = (x: Tensor): Tensor => slice(x, TOKENS, start, length);
    const before = (x: Tensor): Tensor => slice(x, TOKENS, 0, seen);
    const ofScores = mul(weights, scoresOf(own(left), before(right)));
    const ofMemory = [matmul(own(queries), ofScores), matmul(own(g), weights)];
    if (blocks.length === 1) return [weightedByToken([[ofScores, keys]]), ...ofMemory];
    return together([weighted(ofScores, before(keys)), ...ofMemory]);
  });
  if (blocks.length === 1) return concat(parts[0], TOKENS);
  const [ofQueries, ...others] = [0, 1, 2].map((k) => parts.map((part) => part[k]));
  const totals = others.map((terms) => terms.reduce((total, term) => add(padded(total, term.shape[TOKENS]), term)));
  return concat([swapLastAxes(concat(ofQueries, 2)), ...totals], TOKENS);
}

/**
 * Attention in which query i sees the keys 0 … i. With s times as many keys as queries, the queries are those of
 * every s-th token, and query i sees the keys 0 … s·i. It works in blocks of queries, which skips most of the masked
 * half and keeps the scores in the cache.
 */
export function causalAttention(queries: Tensor, keys: Tensor, values: Tensor): Tensor {
  const count = queries.shape[TOKENS];
  const stride = keys.shape[TOKENS] / count;
  if (!Number.isInteger(stride)) {
    throw new ShapeError(`causalAttention: ${keys.shape[TOKENS]} keys are not a multiple of ${count} queries.`);
  }
  const blocks: Block[] = [];
  for (let start = 0; start < count; start += QUERIES_IN_BLOCK) {
    const length = Math.min(QUERIES_IN_BLOCK, count - start);
    const seen = stride * (start + length);
    const scores = scoresOf(slice(queries, TOKENS, start, length), slice(keys, TOKENS, 0, seen));
    const later = less(reshape(mul(positions(start, length), stride), [length, 1]), positions(0, seen));
    blocks.push({ start, length, seen, weights: softmax(without(scores, later), TOKENS) });
  }
  const result = weightedByToken(blocks.map(({ weights, seen }) => [weights, slice(values, TOKENS, 0, seen)]));
  const sources = [queries, keys, values];
  return withGradient(result, concat(sources, TOKENS), (g) => pullBack(blocks, sources, result, g));
}
