import { resolveAxis, type Shape, sizeOf } from '../shape.js';
import { node, type Tensor } from '../tensor.js';
import { add, div, equal, mul } from './elementwise.js';
import { reshape, sumTo } from './shaping.js';

type Reducer = (x: Tensor, axes: number[], kept: Shape) => Tensor;

function reduce(name: string, x: Tensor, axis: number | undefined, reducer: Reducer): Tensor {
  if (axis === undefined) return reshape(reducer(reshape(x, [-1]), [0], [1]), []);
  const along = resolveAxis(name, x.shape, axis);
  return reducer(x, [along], x.shape.with(along, 1));
}

/** The sum along one axis, which stays with length 1; or of everything, as a scalar. */
export function sum(x: Tensor, axis?: number): Tensor {
  return reduce('sum', x, axis, (source, _, kept) => sumTo(source, kept));
}

/** The mean, with the shape that `sum` gives. */
export function mean(x: Tensor, axis?: number): Tensor {
  const total = sum(x, axis);
  return mul(total, sizeOf(total.shape) / sizeOf(x.shape));
}

/** Σx² in one pass, with the shape that `sum` gives. */
export function sumSquares(x: Tensor, axis?: number): Tensor {
  return reduce('sumSquares', x, axis, (source, axes, kept) =>
    node({ name: 'sumSquares', axes }, kept, [source], [[source, (g) => mul(source, add(g, g))]]),
  );
}

/** The largest value, with the shape that `sum` gives. Ties share the gradient. */
export function max(x: Tensor, axis?: number): Tensor {
  return reduce('max', x, axis, (source, axes, kept) => {
    const pull = (g: Tensor, y: Tensor): Tensor => {
      const winners = equal(source, y);
      return mul(winners, div(g, sumTo(winners, kept)));
    };
    return node({ name: 'max', axes }, kept, [source], [[source, pull]]);
  });
}

/** Running totals along one axis, from its start or from its end. */
export function cumsum(x: Tensor, axis: number, reverse = false): Tensor {
  const op = { name: 'cumsum', axis: resolveAxis('cumsum', x.shape, axis), reverse } as const;
  return node(op, x.shape, [x], [[x, (g) => cumsum(g, axis, !reverse)]]);
}
