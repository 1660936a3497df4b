import { Random } from '@oade/core';

/** The columns from first to last. */
export const naturalOrder = (width: number): Int32Array => Int32Array.from({ length: width }, (_, j) => j);

/** Independent, uniformly random orders. A longer list from the same seed starts with the shorter one. */
export function randomOrders(width: number, count: number, seed = 0): Int32Array[] {
  return Array.from({ length: count }, (_, k) => new Random(seed, width, k).permutation(width));
}

/** Each column's position in an order. */
export function positionsIn(order: Int32Array): Int32Array {
  const positions = new Int32Array(order.length);
  for (const [position, column] of order.entries()) positions[column] = position;
  return positions;
}
