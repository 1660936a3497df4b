import { gradients } from '../gradients.js';
import { sizeOf } from '../shape.js';
import { node, type Pullback, type Tensor } from '../tensor.js';
import { mul, stopGradient } from './elementwise.js';
import { concat, reshape, split } from './shaping.js';

/**
 * `scalar(...sources)`, with its gradient worked out as soon as its value. Its intermediate results are then used
 * while they are in the cache, and need not be kept for a backward pass. No gradient reaches anything but `sources`.
 */
export function withEagerGradient(scalar: (...sources: Tensor[]) => Tensor, sources: readonly Tensor[]): Tensor {
  const own = sources.map(stopGradient);
  const value = scalar(...own);
  // A runtime must have every part of a join before it can give any.
  const parts = [value, ...gradients(value, own)].map((part) => reshape(part, [-1]));
  const lengths = parts.map(({ shape }) => sizeOf(shape));
  const [result, ...slopes] = split(concat(parts, 0), 0, lengths);
  const pullbacks = sources.map((source, i): Pullback => [source, (g) => mul(reshape(slopes[i], source.shape), g)]);
  return node({ name: 'identity' }, [], [reshape(result, [])], pullbacks);
}
