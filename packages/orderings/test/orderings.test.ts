import { InputError, Random } from '@oade/core';
import { range } from '@oade/core/internal';
import {
  chooseOrder,
  drawDegrees,
  drawMask,
  madeMasks,
  naturalOrder,
  positionsIn,
  randomOrders,
} from '@oade/orderings';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const _ = Number.NaN;
const COUNT = 12_000;

function expectShares(keys, shareOf, kinds) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  expect(counts.size).toBe(kinds);
  for (const [key, count] of counts) {
    const expected = keys.length * shareOf(key);
    expect(Math.abs(count - expected)).toBeLessThan(4 * Math.sqrt(expected));
  }
}

test('random orders are uniform, seeded, and the start of any longer list', () => {
  const orders = randomOrders(3, COUNT, 1);
  expectShares(orders.map(String), () => 1 / 6, 6);
  expect(randomOrders(3, 20, 1)).toEqual(orders.slice(0, 20));
  expect(randomOrders(3, 20, 2)).not.toEqual(orders.slice(0, 20));
});

test('positionsIn inverts an order', () => {
  const [order] = randomOrders(30, 1);
  expect(positionsIn(order).map((position) => order[position])).toEqual(naturalOrder(30));
});

test('an order is chosen by name, or lists each column once', () => {
  expect([...chooseOrder('natural', 3)]).toEqual([0, 1, 2]);
  expect([...chooseOrder([2, 0, 1], 3)]).toEqual([2, 0, 1]);
  expect(chooseOrder('random', 9, 4)).toEqual(randomOrders(9, 1, 4)[0]);
  for (const wrong of [
    [0, 1],
    [0, 1, 1],
    [0, 1, 3],
  ])
    expect(() => chooseOrder(wrong, 3)).toThrow(InputError);
});

test.each([
  ['uniform', [1 / 3, 1 / 3, 1 / 3]],
  ['well-filled', [1 / 9, 3 / 9, 5 / 9]],
])('a %s mask shows each count at its rate, and each subset of a count alike', (policy, rates) => {
  const [random, shown] = [new Random(1), new Uint8Array(4)];
  const masks = range(COUNT).map(() => {
    drawMask([5, _, 0, 7], policy, random, shown);
    return shown.join('');
  });
  const shareOf = (mask) => {
    const count = mask.replaceAll('0', '').length;
    return rates[count] / [1, 3, 3][count];
  };
  expectShares(masks, shareOf, 7);
});

test('a mask never shows a blank or every cell, and counts what it hides', () => {
  const rows = fc.array(fc.constantFrom(_, 0, 1), { maxLength: 12 });
  const property = fc.property(rows, fc.constantFrom('uniform', 'well-filled'), fc.nat(), (row, policy, seed) => {
    const shown = new Uint8Array(row.length).fill(1);
    const hidden = drawMask(row, policy, new Random(seed), shown);
    expect(row.filter((value, j) => Number.isNaN(value) && shown[j])).toEqual([]);
    expect(hidden).toBe(row.filter((value, j) => !Number.isNaN(value) && !shown[j]).length);
    expect(hidden > 0).toBe(!row.every(Number.isNaN));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("the product of MADE's masks is strictly triangular in the order", () => {
  const property = fc.property(fc.integer({ min: 1, max: 5 }), fc.nat(3), fc.nat(), (width, depth, seed) => {
    const [order] = randomOrders(width, 1, seed);
    const inputs = Int32Array.from(range(2 * width), (i) => i >> 1);
    const outputs = Int32Array.from(range(3 * width), (k) => k % width);
    const masks = madeMasks(drawDegrees(order, Array(depth).fill(80), new Random(seed)), inputs, outputs);
    const pass = (reached, { from, to }) => [...to].map((degree) => reached.some((on, i) => on && from[i] < degree));
    for (const [i, column] of inputs.entries()) {
      const start = range(inputs.length).map((other) => other === i);
      const later = [...outputs].map((other) => order.indexOf(other) > order.indexOf(column));
      expect([...masks.hidden, masks.output].reduce(pass, start)).toEqual(later);
      expect(pass(start, masks.direct)).toEqual(later);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
