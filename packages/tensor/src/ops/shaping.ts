import { ShapeError } from '../errors.js';
import { broadcastShapes, checkShape, resolveAxis, type Shape, sameShape, showShape, sizeOf } from '../shape.js';
import { node, type Pullback, type Tensor } from '../tensor.js';

/** The same elements in another shape. One length may be −1, for whatever is left. */
export function reshape(x: Tensor, shape: Shape): Tensor {
  const rest = shape.indexOf(-1);
  const target = rest < 0 ? shape : shape.with(rest, sizeOf(x.shape) / -sizeOf(shape));
  if (sizeOf(target) !== sizeOf(x.shape) || !target.every((length) => Number.isInteger(length) && length > 0)) {
    throw new ShapeError(`reshape: cannot turn ${showShape(x.shape)} into ${showShape(shape)}.`);
  }
  if (sameShape(x.shape, target)) return x;
  return node({ name: 'reshape' }, [...target], [x], [[x, (g) => reshape(g, x.shape)]]);
}

/** Reorders the axes; by default, reverses them. */
export function transpose(x: Tensor, permutation: readonly number[] = [...x.shape.keys()].reverse()): Tensor {
  const inverse = x.shape.map((_, axis) => permutation.indexOf(axis));
  if (permutation.length !== x.shape.length || inverse.includes(-1)) {
    throw new ShapeError(`transpose: ${showShape(permutation)} does not reorder the axes of ${showShape(x.shape)}.`);
  }
  const shape = permutation.map((axis) => x.shape[axis]);
  const moved = permutation.filter((axis) => x.shape[axis] > 1);
  if (moved.every((axis, i) => i === 0 || axis > moved[i - 1])) return reshape(x, shape);
  return node({ name: 'transpose', permutation }, shape, [x], [[x, (g) => transpose(g, inverse)]]);
}

/** The positions start … start + length − 1 of one axis. */
export function slice(x: Tensor, axis: number, start: number, length: number): Tensor {
  const along = resolveAxis('slice', x.shape, axis);
  const shape = checkShape('slice', x.shape.with(along, length));
  if (!Number.isInteger(start) || start < 0 || start + length > x.shape[along]) {
    throw new ShapeError(`slice: ${showShape(shape)} from position ${start} lies outside ${showShape(x.shape)}.`);
  }
  if (length === x.shape[along]) return x;
  return node({ name: 'slice', axis: along, start }, shape, [x], [[x, (piece) => ({ piece, axis: along, start })]]);
}

/** Cuts one axis into consecutive parts. */
export function split(x: Tensor, axis: number, lengths: readonly number[]): Tensor[] {
  if (lengths.reduce((a, b) => a + b, 0) !== x.shape[resolveAxis('split', x.shape, axis)]) {
    throw new ShapeError(
      `split: the lengths ${showShape(lengths)} do not add up to axis ${axis} of ${showShape(x.shape)}.`,
    );
  }
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return slice(x, axis, end - length, length);
  });
}

/** Joins tensors along one axis. */
export function concat(parts: readonly Tensor[], axis: number): Tensor {
  if (parts.length === 0) throw new ShapeError('concat: there is nothing to join.');
  const [{ shape }] = parts;
  const along = resolveAxis('concat', shape, axis);
  let total = 0;
  const pullbacks = parts.map((part): Pullback => {
    const [start, length] = [total, part.shape[along]];
    if (!sameShape(part.shape, shape.with(along, length))) {
      throw new ShapeError(`concat: cannot join ${showShape(shape)} and ${showShape(part.shape)} along axis ${axis}.`);
    }
    total += length;
    return [part, (g) => slice(g, along, start, length)];
  });
  return parts.length === 1
    ? parts[0]
    : node({ name: 'concat', axis: along }, shape.with(along, total), parts, pullbacks);
}

/** Repeats a tensor to fill a larger shape. */
export function broadcastTo(x: Tensor, shape: Shape): Tensor {
  if (!sameShape(broadcastShapes('broadcastTo', x.shape, shape), shape)) {
    throw new ShapeError(`broadcastTo: cannot stretch ${showShape(x.shape)} to ${showShape(shape)}.`);
  }
  if (sizeOf(x.shape) === sizeOf(shape)) return reshape(x, shape);
  return node({ name: 'broadcast' }, checkShape('broadcastTo', shape), [x], [[x, (g) => sumTo(g, x.shape)]]);
}

/** The adjoint of broadcasting: sums over the axes that `shape` lacks or has at length 1. */
export function sumTo(x: Tensor, shape: Shape): Tensor {
  const kept = x.shape.map((_, axis) => shape.at(axis - x.shape.length) ?? 1);
  const axes = [...x.shape.keys()].filter((axis) => kept[axis] !== x.shape[axis]);
  if (axes.length === 0) return reshape(x, shape);
  return reshape(node({ name: 'sum', axes }, kept, [x], [[x, (g) => broadcastTo(g, x.shape)]]), shape);
}
