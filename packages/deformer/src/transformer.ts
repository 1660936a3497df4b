import { type Dropout, dense, layerNorm, mergeHeads, type Params, splitHeads, standardize } from '@oade/nn';
import { add, mul, relu, type Tensor } from '@oade/tensor';
import { aim, PLACE_FEATURES, relativeTo, withPlaces } from './locality.js';
import type { DeformerOptions } from './options.js';

export interface Tokens {
  /** [rows, tokens, hidden]. */
  readonly vectors: Tensor;
  /** With `locality`, where each token's pixel is: [rows, tokens, 2]. */
  readonly places?: Tensor;
}

/** One layer's attention, which decides what each token sees. All are [rows, heads, size, tokens]. */
export type Attend = (queries: Tensor, keys: Tensor, values: Tensor, layer: number) => Tensor;

/** Takes the tokens whose results are wanted: [rows, tokens, any] → [rows, fewer, any]. */
export type Keep = (x: Tensor) => Tensor;

const all: Keep = (x) => x;

/** A Transformer encoder with no positional encoding. The last layer works only on the tokens that are kept. */
export function transformer(
  params: Params,
  { hidden, attentionHeads: heads, feedForward, depth, norm }: DeformerOptions,
  drop: Dropout,
): (tokens: Tokens, attend: Attend, keep?: Keep) => Tensor {
  const before = norm === 'pre' ? standardize : all;
  const scale = Math.sqrt(heads / hidden);

  function residual(name: string, x: Tensor, branch: Tensor): Tensor {
    const total = add(x, drop(dense(params, `${name}.out`, branch, hidden)));
    return norm === 'pre' ? total : layerNorm(params, `${name}.norm`, total);
  }

  function selfAttention(layer: number, { vectors, places }: Tokens, attend: Attend, keep: Keep): Tensor {
    const project = (name: string, x: Tensor, units: number): Tensor =>
      splitHeads(dense(params, `layer${layer}.attention.${name}`, x, units), heads);
    const queries = project('query', keep(vectors), hidden);
    const units = places ? hidden - heads * PLACE_FEATURES : hidden;
    const [keys, values] = ['key', 'value'].map((name) => project(name, vectors, units));
    if (!places) return attend(mul(queries, scale), keys, values, layer);
    const [from, to] = [keep(places), places].map((x) => splitHeads(x, 1));
    const results = attend(aim(queries, scale, from, layer), withPlaces(keys, to), withPlaces(values, to), layer);
    return relativeTo(results, from, layer);
  }

  return ({ vectors, places }, attend, keepAtLast = all) => {
    let x = vectors;
    for (let layer = 0; layer < depth; layer++) {
      const keep = layer === depth - 1 ? keepAtLast : all;
      const seen = selfAttention(layer, { vectors: before(x), places }, attend, keep);
      x = residual(`layer${layer}.attention`, keep(x), mergeHeads(seen));
      const inner = drop(relu(dense(params, `layer${layer}.feedForward.in`, before(x), feedForward)));
      x = residual(`layer${layer}.feedForward`, x, inner);
    }
    return before(x);
  };
}
