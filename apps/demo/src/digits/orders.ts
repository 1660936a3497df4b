import { range } from '@oade/core/internal';
import { randomOrders } from '@oade/orderings';
import { type Point, pointOf, SIDE } from './drawing.js';

const sortedBy = (key: (point: Point) => number) => (): Int32Array =>
  Int32Array.from(range(SIDE * SIDE).sort((a, b) => key(pointOf(a)) - key(pointOf(b))));

/** The orders in which pixels can be visited, from a seed. */
export const ORDERS = {
  random: (seed: number): Int32Array => randomOrders(SIDE * SIDE, 1, seed)[0],
  down: sortedBy(([, y]) => y),
  up: sortedBy(([, y]) => -y),
  across: sortedBy(([x]) => x),
  outwards: sortedBy(([x, y]) => Math.hypot(x - SIDE / 2, y - SIDE / 2)),
};

export type OrderName = keyof typeof ORDERS;
