import { cellSurprises, ensemble, predict, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import { _, arraysOf, discrete, logistic, modelFrom, randomTable, spaceOf, total } from './reference.js';

const category = (levels) => ({ type: 'category', name: `of ${levels}`, levels });
const SCHEMA = { variables: [category(3), { type: 'number', name: 'n', min: 0, max: 3, step: 1 }, category(2)] };
const SPACE = spaceOf(SCHEMA);
const spanOf = (values) => Math.max(...values) - Math.min(...values);

/** A cell's score holds log(0.2 + 0.8 · p(window)), for an estimated p. Rows with the same value share that term. */
function expectSameBut(found, wanted, rows, column, tolerance) {
  for (const value of new Set(rows.map((row) => row[column]))) {
    const offsets = rows.flatMap((row, i) => (row[column] === value ? found[i][column] - wanted(row) : []));
    expect(spanOf(offsets)).toBeLessThan(tolerance);
  }
}

describe('cellSurprises under a fixed order', () => {
  const tables = [range(3), [2, 0, 1]].map((order, k) =>
    randomTable(SCHEMA, k, { kind: 'fixed-order', orders: [order] }),
  );
  const mixed = {
    model: ensemble([tables[0].model, tables[1].model], [1, 3]),
    chance: (row) => tables[0].chance(row) + 3 * tables[1].chance(row),
  };

  test.each([
    ['one order', tables[0]],
    ['an ensemble of orders', mixed],
  ])('equals enumeration for %s', async (_name, { model, chance }) => {
    const { surprises, approximate } = await cellSurprises(model, rowsFrom(SPACE));
    expect(approximate).toBe(false);
    for (const j of range(3)) {
      expectSameBut(arraysOf(surprises), (row) => Math.log(chance(row.with(j, _)) / chance(row)), SPACE, j, 1e-6);
    }
  });

  test('is near enumeration in a row with a blank', async () => {
    const [{ model, chance }, rows] = [tables[0], SPACE.filter((row) => row[1] === 0).map((row) => row.with(1, _))];
    const { surprises, approximate } = await cellSurprises(model, rowsFrom(rows), { particles: 8000 });
    expect(approximate).toBe(true);
    expectSameBut(arraysOf(surprises), (row) => Math.log(chance(row.with(0, _)) / chance(row)), rows, 0, 0.2);
  });

  test('does not suspect a category that is too rare to be drawn, if a later cell bears it out', async () => {
    const levels = 4;
    const firsts = range(levels).map((code) => (code === 1 ? 1e-6 * levels : 1));
    const cellOf = ([first], column) =>
      column === 0 ? discrete(range(levels), firsts) : discrete([0, 1], first === 1 ? [1e-12, 1] : [1, 1e-12]);
    const schema = { variables: [category(levels), category(2)] };
    const model = modelFrom(cellOf, { kind: 'fixed-order', schema, orders: [range(2)], batchRows: 512 });
    const rows = rowsFrom([
      [1, 1],
      [0, 1],
    ]);
    const [[right], [wrong]] = arraysOf((await cellSurprises(model, rows)).surprises);
    expect(right).toBeLessThan(0);
    expect(wrong).toBeGreaterThan(5);
  });

  test('ranks an absurd number above an earlier cell that it contradicts', async () => {
    const schema = { variables: [category(2), { type: 'number', name: 'x', min: -9, max: 9, step: 0 }] };
    const falling = (scale) => ({ ...logistic(schema.variables[1], 0, scale), logProb: (x) => -Math.abs(x) / scale });
    const cellOf = ([first], column) => (column === 0 ? discrete([0, 1], [9, 1]) : falling(1 + first));
    const model = modelFrom(cellOf, { kind: 'fixed-order', schema, orders: [range(2)], batchRows: 512 });
    const [earlier, absurd] = (await cellSurprises(model, rowsFrom([[0, 1e9]]))).surprises.values;
    expect(absurd).toBeGreaterThan(earlier);
  });

  test('is near the integral for a continuous number, however far out', async () => {
    const number = (name) => ({ type: 'number', name, min: -9, max: 9, step: 0 });
    const schema = { variables: [number('x'), number('y')] };
    const cellOf = ([x], column) => logistic(schema.variables[column], column === 0 ? 0 : x, column === 0 ? 1 : 0.5);
    const model = modelFrom(cellOf, { kind: 'fixed-order', schema, orders: [range(2)], batchRows: 512 });
    const rows = [0, 6].flatMap((x) => [-4, -1, 0, 2, 6].map((y) => [x, y]));
    const [xs, reach] = [range(6001).map((k) => k / 200 - 15), (0.5 * Math.PI) / Math.sqrt(3)];
    function wanted([x, y]) {
      const densities = xs.map((each) => Math.exp(cellOf([], 0).logProb(each) + cellOf([each], 1).logProb(y)));
      return Math.log(total(densities) / total(densities.filter((_density, k) => Math.abs(xs[k] - x) <= reach)));
    }
    const found = arraysOf((await cellSurprises(model, rowsFrom([...rows, [-300, 0]]))).surprises);
    expectSameBut(found, wanted, rows, 0, 0.3);
    expect(Math.abs(found[2][0])).toBeLessThan(1);
    expect([found.at(-1)[0] > 100, Number.isFinite(found.at(-1)[0])]).toEqual([true, true]);
  });
});

test('particles for a row with one blank ask the model once for each distinct value', async () => {
  const { model, chance } = randomTable(SCHEMA, 1, { kind: 'fixed-order', orders: [range(3)] });
  let asked = 0;
  function condition(rows) {
    asked += rows.count;
    return model.condition(rows);
  }
  const { at } = await predict({ ...model, condition }, rowsFrom([[1, _, 0]]), { particles: 20_000 });
  expect(asked).toBeLessThanOrEqual(5);
  for (const value of range(4)) {
    expect(Math.exp(at(0, 1).logProb(value))).toBeCloseTo(chance([1, value, 0]) / chance([1, _, 0]), 1);
  }
});
