import { InputError, Random } from '@oade/core';
import { wholeNumber } from '@oade/core/internal';
import * as v from 'valibot';
import { byTier, type Tiers } from './tiers.js';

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

/** A user's choice of order: by name, or as every column's index once. */
export type OrderChoice = 'natural' | 'random' | readonly number[];

export const ORDER_RULE: v.GenericSchema<OrderChoice> = v.union([
  v.picklist(['natural', 'random']),
  v.array(wholeNumber(0, 2 ** 31)),
]);

export function chooseOrder(choice: OrderChoice, width: number, seed = 0): Int32Array {
  if (choice === 'natural') return naturalOrder(width);
  if (choice === 'random') return randomOrders(width, 1, seed)[0];
  if (choice.length === width && new Set(choice.filter((column) => column < width)).size === width) {
    return Int32Array.from(choice);
  }
  throw new InputError(`An order must list each column index from 0 to ${width - 1} once.`);
}

/** A user's own orders, each with every index once. */
export type OrderList = readonly (readonly number[])[];

export const ORDER_LIST_RULE: v.GenericSchema<OrderList | undefined> = v.optional(
  v.pipe(v.array(v.array(wholeNumber(0, 2 ** 31))), v.minLength(1), v.maxLength(1024)),
);

/** The listed orders, or else `count` random ones, which go through any `tiers` in turn. */
export function chooseOrders(
  list: OrderList | undefined,
  width: number,
  count: number,
  seed = 0,
  tiers?: Tiers,
): Int32Array[] {
  if (list) return list.map((order) => chooseOrder(order, width));
  return randomOrders(width, count, seed).map((order) => (tiers ? byTier(order, tiers) : order));
}
