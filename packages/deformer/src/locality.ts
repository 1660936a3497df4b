import { range } from '@oade/core/internal';
import {
  add,
  broadcastTo,
  concat,
  constant,
  log,
  mul,
  neg,
  relu,
  sigmoid,
  split,
  sub,
  sum,
  sumSquares,
  type Tensor,
  tanh,
} from '@oade/tensor';

/*
 * Attention that knows where pixels are. A query at p adds −γ‖p + o − k‖² to its score for a key at k, and chooses
 * its own sharpness γ and offset o. Up to a term that the softmax ignores, that is [2γ(p + o), −γ] · [k, ‖k‖²], so it
 * takes three features of each head and no further pass over the scores.
 *
 * Features are [rows, heads, size, tokens], and places are [rows, 1, 2, tokens].
 */
export const PLACE_FEATURES = 3;

const FEATURES = 2;

/** How far a layer looks at first, in pixels. */
const reachOf = (layer: number): number => 2 ** (layer % 4);

const splitOff = (x: Tensor): Tensor[] => split(x, FEATURES, [x.shape[FEATURES] - PLACE_FEATURES, 2, 1]);

/** Appends [k, ‖k‖²] to keys or values. */
export function withPlaces(x: Tensor, places: Tensor): Tensor {
  const own = concat([places, sumSquares(places, FEATURES)], FEATURES);
  return concat([x, broadcastTo(own, x.shape.with(FEATURES, PLACE_FEATURES))], FEATURES);
}

/** Reads o and γ from the last features of each query, and scales the rest. The heads start out facing all ways. */
export function aim(queries: Tensor, scale: number, places: Tensor, layer: number): Tensor {
  const [heads, reach] = [queries.shape[1], reachOf(layer)];
  const angles = range(heads).map((head) => (2 * Math.PI * (head + layer / 2)) / heads);
  const facing = angles.flatMap((angle) => [Math.sin(angle), Math.cos(angle)]);
  const [content, shift, focus] = splitOff(queries);
  const target = add(places, mul(add(shift, constant(facing, [heads, 2, 1])), reach));
  const sharpness = mul(sigmoid(sub(focus, 1 + 2 * Math.log(reach))), 2);
  return concat([mul(content, scale), mul(target, mul(sharpness, 2)), neg(sharpness)], FEATURES);
}

/** Turns the mean [k, ‖k‖²] that a query has read into the direction and distance of what it saw. */
export function relativeTo(results: Tensor, places: Tensor, layer: number): Tensor {
  const reach = reachOf(layer);
  const [content, place, squares] = splitOff(results);
  const squaredDistance = add(squares, sum(mul(places, sub(places, mul(place, 2))), FEATURES));
  const direction = tanh(mul(sub(place, places), 0.5 / reach));
  const distance = log(mul(add(relu(squaredDistance), 1), 1 / (1 + reach ** 2)));
  return concat([content, direction, mul(distance, 0.5)], FEATURES);
}
