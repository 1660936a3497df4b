import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { chooseOrders, tiersOf } from '../src/index.js';
import { tieredMasks } from '../src/internal.js';

/** 1,000 rows with so many blanks in each column. */
const withBlanks = (...counts: number[]) =>
  rowsFrom(range(1000).map((i) => counts.map((n) => (i < n ? Number.NaN : 1))));

test.each([
  [
    [740, 0, 3, 15, 200, 230],
    [3, 0, 0, 1, 2, 2],
  ],
  [
    [15, 740],
    [0, 1],
  ],
  [[0, 0], undefined],
  [[0, 3], undefined],
  [[5, 30], undefined],
  [[200, 740], undefined],
])('columns with %j blanks have the tiers %j', (counts, tiers) => {
  expect(tiersOf(withBlanks(...counts))).toEqual(tiers);
});

test('random orders go tier by tier, and listed ones stay', () => {
  const tiers = [1, 0, 2, 0];
  expect(new Set(chooseOrders(undefined, 4, 20, 1, tiers).map(String))).toEqual(new Set(['1,3,0,2', '3,1,0,2']));
  expect(chooseOrders([[2, 0, 1, 3]], 4, 20, 1, tiers).map(String)).toEqual(['2,0,1,3']);
});

test('a question about the lower tiers weighs the same in a row with blanks above them', () => {
  const draw = tieredMasks([0, 0, 1, 2], 'well-filled');
  /** The mean weight of the first cell, for each mask within the first `columns`. */
  function weights(row: number[], columns: number): number[] {
    const [random, shown, draws] = [new Random(row.filter(Number.isNaN).length), new Uint8Array(4), 150_000];
    const totals = Array<number>(2 ** (columns - 1)).fill(0);
    for (let k = 0; k < draws; k++) {
      const weight = draw(row, random, shown)(0);
      if (!shown[0] && !shown.includes(1, columns)) totals[shown[1] + 2 * shown[2]] += weight / draws;
    }
    return totals;
  }
  for (const [row, columns] of [
    [[1, 1, 1, Number.NaN], 3],
    [[1, 1, Number.NaN, Number.NaN], 2],
  ] as const) {
    const complete = weights([1, 1, 1, 1], columns);
    for (const [mask, weight] of weights([...row], columns).entries())
      expect(Math.abs(weight / complete[mask] - 1)).toBeLessThan(0.15);
  }
});
