import { binarySchema, ensemble, InputError, Random, rowsFrom, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bitsPerDimension,
  independent,
  kFold,
  meanLogLikelihood,
  nearestNeighbours,
  pairedComparison,
  spreadOverOrders,
} from '../src/index.js';

const _ = Number.NaN;
const { log } = Math;
const bits = (cells) => rowsFrom(cells.map((cell) => [cell]));
const coin = async (cells) => (await independent.fit(binarySchema(1), bits(cells), { smoothing: 1 })).model;

test('the mean log-likelihood of two rows has half their gap as its standard error', async () => {
  const model = await coin([1, 1]);
  const result = await meanLogLikelihood(model, bits([0, 1]));
  expect(result.mean).toBeCloseTo(log(3 / 16) / 2);
  expect(result.standardError).toBeCloseTo(log(3) / 2);
  await expect(meanLogLikelihood(model, sliceRows(bits([0]), 0, 0))).rejects.toThrow(InputError);
});

test('uniform bytes cost 8 bits for each dimension', () => {
  const estimate = { mean: -10 * log(256), standardError: 10 * log(2), count: 3 };
  expect(bitsPerDimension(estimate, 10)).toEqual({
    mean: expect.closeTo(8),
    standardError: expect.closeTo(1),
    count: 3,
  });
  expect(() => bitsPerDimension(estimate, 0)).toThrow(InputError);
});

describe('pairedComparison', () => {
  test("agrees with R's t.test on Student's sleep data", () => {
    const first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
    const second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
    expect(pairedComparison(first, { values: Float64Array.from(second) })).toMatchObject({
      mean: expect.closeTo(-1.58),
      interval: [expect.closeTo(-2.4598858, 6), expect.closeTo(-0.7001142, 6)],
      pValue: expect.closeTo(0.002833, 6),
      winRate: 0.05,
    });
  });

  test.each([
    [2, 12.7062],
    [3, 4.3027],
    [31, 2.0423],
    [200_000, 1.96],
  ])('%i pairs reach %f standard errors', (count, t) => {
    const { mean, standardError, interval } = pairedComparison(range(count), new Float64Array(count));
    expect((interval[1] - mean) / standardError).toBeCloseTo(t, 3);
  });

  test('handles differences that never vary, and refuses scores that do not pair', () => {
    expect(pairedComparison([1, 2], [1, 2]).pValue).toBe(1);
    expect(pairedComparison([2, 3], [1, 2]).pValue).toBeCloseTo(0, 12);
    for (const other of [[1], [1, _], [1, -Infinity]])
      expect(() => pairedComparison([1, 2], other)).toThrow(InputError);
  });
});

describe('kFold', () => {
  const rows = bits([1, 1, 1, 0, 0]);

  test('leaves each row out of the model that scores it', async () => {
    const { values, mean } = await kFold(independent, binarySchema(1), rows, { folds: 5, options: { smoothing: 1 } });
    expect([...values]).toEqual([3, 3, 3, 2, 2].map((count) => expect.closeTo(log(count / 6))));
    expect(mean).toBeCloseTo((3 * log(1 / 2) + 2 * log(1 / 3)) / 5);
  });

  test('makes even folds from the seed', async () => {
    const many = bits(range(31).map((i) => i % 2));
    const foldsFor = async (seed) =>
      (await kFold(independent, binarySchema(1), many, { folds: 3, context: { seed } })).foldOf;
    const folds = await foldsFor(1);
    expect(range(3).map((k) => folds.filter((fold) => fold === k).length)).toEqual([11, 10, 10]);
    expect(await foldsFor(1)).toEqual(folds);
    expect(await foldsFor(2)).not.toEqual(folds);
  });

  test('rejects too many folds, and an abort during the last fit', async () => {
    await expect(kFold(independent, binarySchema(1), rows)).rejects.toThrow(/too few for 10 folds/);
    const stop = new AbortController();
    let fits = 0;
    const fit = (...given) => independent.fit(...given).finally(() => ++fits === 2 && stop.abort());
    const run = kFold({ ...independent, fit }, binarySchema(1), rows, { folds: 2, context: { signal: stop.signal } });
    await expect(run).rejects.toThrow(/aborted/);
  });
});

describe('spreadOverOrders', () => {
  test('is zero when all orders agree', async () => {
    const rows = rowsFrom([
      [0, 1, 1],
      [1, 1, 0],
    ]);
    const { model } = await independent.fit(binarySchema(3), rows);
    const spread = await spreadOverOrders(ensemble([model, model]), rows, { orders: 5 });
    expect(spread.means).toHaveLength(5);
    expect(spread.rowDeviation).toBeCloseTo(0, 10);
  });

  test('reads an any-order model in different orders', async () => {
    const rows = rowsFrom([[0, 0]]);
    const { model } = await independent.fit(binarySchema(2), rows);
    const { means } = await spreadOverOrders({ ...model, logProbs: async (_rows, order) => [-1 - order[0]] }, rows);
    expect(new Set(means)).toEqual(new Set([-1, -2]));
  });

  test("keeps a pixel's channels together", async () => {
    const rows = rowsFrom([Array(6).fill(0)]);
    const { model } = await independent.fit({ ...binarySchema(6), image: { width: 2, height: 1, channels: 3 } }, rows);
    const orders = new Set();
    await spreadOverOrders({ ...model, logProbs: async (_rows, order) => [-orders.add(order.join('')).size] }, rows);
    expect(orders).toEqual(new Set(['012345', '345012']));
  });

  test('reads fixed-order members one by one, and mixes their probabilities', async () => {
    const members = [await coin([1, 1]), await coin([0, 0])].map((model) => ({ ...model, kind: 'fixed-order' }));
    expect(await spreadOverOrders(ensemble(members), bits([1, 1]))).toMatchObject({
      mean: expect.closeTo(log(3 / 16) / 2),
      deviation: expect.closeTo(log(3) / Math.SQRT2),
      rowDeviation: expect.closeTo(log(3) / Math.SQRT2),
      ensemble: { mean: expect.closeTo(log(1 / 2)) },
      gain: { mean: expect.closeTo(log(4 / 3) / 2) },
    });
    const { curve } = await spreadOverOrders(ensemble(members), bits([1]));
    expect([...curve]).toEqual([expect.closeTo(log(3 / 4)), expect.closeTo(log(1 / 2))]);
    await expect(spreadOverOrders(members[0], bits([1]))).rejects.toThrow(/one fixed order/);
  });
});

describe('nearestNeighbours', () => {
  const variables = [
    { type: 'number', name: 'x', min: 0, max: 10, step: 0 },
    { type: 'category', name: 'c', levels: 4 },
  ];

  test('matches a full sort', () =>
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 20 }), (seed, count) => {
        const random = new Random(seed);
        const [query, ...rows] = range(21).map(() => [10 * random.uniform(), random.integer(4)]);
        const expected = rows
          .map(([x, c], index) => ({ index, distance: Math.hypot((x - query[0]) / 10, Number(c !== query[1])) }))
          .sort((a, b) => a.distance - b.distance)
          .map(({ index, distance }) => ({ index, distance: expect.closeTo(distance, 9) }));
        expect(nearestNeighbours({ variables }, rowsFrom([query]), rowsFrom(rows), count)).toEqual([
          expected.slice(0, count),
        ]);
      }),
      { seed: 1 },
    ));

  test('puts a blank next to a blank, and the earlier of a tie first', () => {
    const [query, rows] = [
      rowsFrom([[_, 1]]),
      rowsFrom([
        [3, 1],
        [_, 2],
        [_, 1],
      ]),
    ];
    const [found] = nearestNeighbours({ variables }, query, rows, 3);
    expect(found.map(({ index, distance }) => [index, distance])).toEqual([
      [2, 0],
      [0, 1],
      [1, 1],
    ]);
    expect(() => nearestNeighbours({ variables }, query, rows, 4)).toThrow(InputError);
  });
});
