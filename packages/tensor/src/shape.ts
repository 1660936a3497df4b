import { ShapeError } from './errors.js';

export type Shape = readonly number[];

export const showShape = (shape: Shape): string => `[${shape.join(', ')}]`;

/** The number of elements in a shape. */
export const sizeOf = (shape: Shape): number => shape.reduce((size, length) => size * length, 1);

export const sameShape = (a: Shape, b: Shape): boolean => a.length === b.length && a.every((n, i) => n === b[i]);

export function checkShape(op: string, shape: Shape): Shape {
  if (!shape.every((length) => Number.isInteger(length) && length > 0)) {
    throw new ShapeError(`${op}: ${showShape(shape)} is not a list of positive whole numbers.`);
  }
  return [...shape];
}

export function checkLength(op: string, data: ArrayLike<number>, shape: Shape): void {
  if (data.length !== sizeOf(shape)) {
    throw new ShapeError(`${op}: data of shape [${data.length}] does not fill ${showShape(shape)}.`);
  }
}

/** NumPy's rule: shapes align at the right, and a length of 1 stretches. */
export function broadcastShapes(op: string, a: Shape, b: Shape): Shape {
  const rank = Math.max(a.length, b.length);
  return Array.from({ length: rank }, (_, axis) => {
    const [m, n] = [a.at(axis - rank) ?? 1, b.at(axis - rank) ?? 1];
    if (m !== n && m !== 1 && n !== 1)
      throw new ShapeError(`${op}: cannot broadcast ${showShape(a)} with ${showShape(b)}.`);
    return Math.max(m, n);
  });
}

/** An axis counted from the start; a negative one counts from the end. */
export function resolveAxis(op: string, shape: Shape, axis: number): number {
  if (!Number.isInteger(axis) || axis < -shape.length || axis >= shape.length) {
    throw new ShapeError(`${op}: ${showShape(shape)} has no axis ${axis}.`);
  }
  return axis < 0 ? axis + shape.length : axis;
}
