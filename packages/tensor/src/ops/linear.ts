import { ShapeError } from '../errors.js';
import { sameShape, showShape } from '../shape.js';
import { node, type Tensor } from '../tensor.js';
import { equal } from './elementwise.js';
import { reshape } from './shaping.js';
import { constant } from './sources.js';

export interface MatmulOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
}

/** [..., m, k] · [..., k, n] → [..., m, n]. The leading axes match, or the second operand is a plain matrix. */
export function matmul(a: Tensor, b: Tensor, { transposeA = false, transposeB = false }: MatmulOptions = {}): Tensor {
  const [m, k] = transposeA ? a.shape.slice(-2).reverse() : a.shape.slice(-2);
  const [depth, n] = transposeB ? b.shape.slice(-2).reverse() : b.shape.slice(-2);
  const leading = a.shape.slice(0, -2);
  const shared = leading.length > 0 && b.shape.length === 2 && !transposeA;
  if (
    a.shape.length < 2 ||
    b.shape.length < 2 ||
    k !== depth ||
    !(shared || sameShape(leading, b.shape.slice(0, -2)))
  ) {
    const show = (x: Tensor, transposed: boolean): string => showShape(x.shape) + (transposed ? ' transposed' : '');
    throw new ShapeError(`matmul: cannot multiply ${show(a, transposeA)} by ${show(b, transposeB)}.`);
  }
  const shape = [...leading, m, n];
  if (shared) return reshape(matmul(reshape(a, [-1, k]), b, { transposeB }), shape);
  const pullA = (g: Tensor): Tensor =>
    transposeA ? matmul(b, g, { transposeA: transposeB, transposeB: true }) : matmul(g, b, { transposeB: !transposeB });
  const pullB = (g: Tensor): Tensor =>
    transposeB ? matmul(g, a, { transposeA: true, transposeB: transposeA }) : matmul(a, g, { transposeA: !transposeA });
  return node(
    { name: 'matmul', transposeA, transposeB },
    shape,
    [a, b],
    [
      [a, pullA],
      [b, pullB],
    ],
  );
}

/** The rows of `table` at whole-number `indices`: [rows, ...rest] → [...indices.shape, ...rest]. */
export function gather(table: Tensor, indices: Tensor): Tensor {
  if (table.shape.length === 0) throw new ShapeError(`gather: cannot take ${showShape(indices.shape)} rows from [].`);
  const [rows, ...rest] = table.shape;
  // A product with one-hot rows adds up repeated indices in a fixed order, which a parallel scatter does not.
  const pull = (g: Tensor): Tensor => {
    const hits = equal(constant([...Array(rows).keys()], [rows, 1]), reshape(indices, [1, -1]));
    return reshape(matmul(hits, reshape(g, [hits.shape[1], -1])), table.shape);
  };
  return node({ name: 'gather' }, [...indices.shape, ...rest], [table, indices], [[table, pull]]);
}
