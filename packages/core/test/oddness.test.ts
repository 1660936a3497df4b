import { cellSurprises, imputeWithIntervals, outlierScores, rowsFrom, sample } from '@oade/core';
import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { _, arraysOf, logistic, modelFrom, randomTable, spaceOf, total } from './reference.js';

const CATEGORIES = { variables: [3, 2, 2].map((levels, j) => ({ type: 'category', name: `x${j}`, levels })) };
const SPACE = spaceOf(CATEGORIES);
const BLANK = [_, _, _];
const { model, chance } = randomTable(CATEGORIES, 5, { kind: 'any-order', orders: [range(3)] });

const NUMBER = { type: 'number', name: 'x', min: -9, max: 9, step: 0 };
const oneLogistic = (scale) =>
  modelFrom(() => logistic(NUMBER, 0, scale), {
    kind: 'any-order',
    schema: { variables: [NUMBER] },
    orders: [[0]],
    batchRows: 512,
  });

describe('cellSurprises', () => {
  test('is log p(cell | a mistake) − log p(cell | the rest), less about its mean in the column', async () => {
    const found = arraysOf((await cellSurprises(model, rowsFrom(SPACE))).surprises);
    for (const j of range(3)) {
      const mistaken = (row) => 0.2 + 0.8 * chance(BLANK.with(j, row[j]));
      const raw = SPACE.map((row) => Math.log((mistaken(row) * chance(row.with(j, _))) / chance(row)));
      const offsets = raw.map((surprise, i) => surprise - found[i][j]);
      expect(Math.max(...offsets) - Math.min(...offsets)).toBeLessThan(1e-9);
      expect(Math.abs(offsets[0] - total(SPACE.map((row, i) => chance(row) * raw[i])))).toBeLessThan(0.1);
    }
  });

  test('leaves out blanks, and is the same alone as in a batch', async () => {
    const [alone] = arraysOf((await cellSurprises(model, rowsFrom([[2, _, 1]]))).surprises);
    expect(alone.map(Number.isNaN)).toEqual([false, true, false]);
    expect(
      arraysOf(
        (
          await cellSurprises(
            model,
            rowsFrom([
              [0, 0, 0],
              [2, _, 1],
            ]),
          )
        ).surprises,
      )[1],
    ).toEqual(alone);
  });

  test('scores a number by its window, whatever its unit, and stays finite far out', async () => {
    const at = async (scale, values) => [
      ...(await cellSurprises(oneLogistic(scale), rowsFrom(values.map((value) => [value * scale])))).surprises.values,
    ];
    const [middle, far, farther, absurd] = await at(1, [0, 6, -40, -1e300]);
    const [{ cdf }, reach] = [logistic(NUMBER, 0, 1), (0.5 * Math.PI) / Math.sqrt(3)];
    const evidence = (x) => Math.log(0.8 + 0.2 / (cdf(x + reach) - cdf(x - reach)));
    expect(far - middle).toBeCloseTo(evidence(6) - evidence(0), 1);
    expect([farther > far, absurd > farther, Number.isFinite(absurd)]).toEqual([true, true, true]);
    expect(await at(1000, [6])).toEqual([expect.closeTo(far, 6)]);
  });
});

describe('outlierScores', () => {
  test.each([[[]], [[1]]])('is joint plus marginal surprise, less a constant, given %j', async (given) => {
    const { values } = await outlierScores(model, rowsFrom(SPACE), { given });
    const offsets = SPACE.map((row, i) => {
      const evidence = BLANK.map((blank, j) => (given.includes(j) ? row[j] : blank));
      const surprise = (cells) => Math.log(chance(evidence) / chance(cells));
      return surprise(row) + total(range(3).map((j) => surprise(evidence.with(j, row[j])))) - values[i];
    });
    expect(Math.max(...offsets) - Math.min(...offsets)).toBeLessThan(1e-9);
  });

  test('is about 0 for typical rows, and 0 for a blank one', async () => {
    const { values } = await outlierScores(model, (await sample(model, 1000, { seed: 7 })).rows);
    expect(Math.abs(total(values) / 1000)).toBeLessThan(0.2);
    expect((await outlierScores(model, rowsFrom([BLANK]))).values[0]).toBe(0);
  });
});

test('imputeWithIntervals gives quantiles for a number, and a probability for a category', async () => {
  const { low, high } = await imputeWithIntervals(oneLogistic(2), rowsFrom([[_], [1]]), { coverage: 0.8 });
  expect([...low.values, ...high.values]).toEqual([
    expect.closeTo(-2 * Math.log(9), 6),
    _,
    expect.closeTo(2 * Math.log(9), 6),
    _,
  ]);
  const { rows, probability } = await imputeWithIntervals(model, rowsFrom([[_, 1, 0]]));
  expect([...probability.values]).toEqual([expect.closeTo(chance([...rows.values]) / chance([_, 1, 0]), 9), _, _]);
});
