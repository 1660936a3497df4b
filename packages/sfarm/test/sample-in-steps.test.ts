import { binarySchema, blankRows, ensemble, InputError, predict, rowsFrom, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { sampleInSteps } from '../src/index.js';
import { everyRow, imageSchema, inEveryOrder, randomRows, scrambled, total } from './helpers.js';

const _ = Number.NaN;
const DRAWS = 4000;
const table = await scrambled(binarySchema(3), { hidden: 16 });

function expectFrequencies(drawn, space, chances) {
  const keysOf = (rows) => range(rows.count).map((i) => sliceRows(rows, i, i + 1).values.join());
  const keys = keysOf(drawn);
  for (const [i, key] of keysOf(space).entries()) {
    const expected = drawn.count * chances[i];
    expect(Math.abs(keys.filter((one) => one === key).length - expected)).toBeLessThan(4.5 * Math.sqrt(expected + 1));
  }
}

const overAllOrders = async (model, space) =>
  (await inEveryOrder(model, space)).map((orders) => total(orders.map(Math.exp)) / orders.length);

test.each([
  ['a table', async () => table, everyRow(3, 2)],
  ['pixels of two channels', () => scrambled(imageSchema(2, 1, 2, 3), { components: 2 }), everyRow(4, 3)],
])('with a step for each element, draws of %s follow the mean over all orders', async (_name, make, space) => {
  const model = await make();
  const { rows } = await sampleInSteps(model, blankRows(DRAWS, space.width));
  expectFrequencies(rows, space, await overAllOrders(model, space));
});

test('an ensemble draws each row from one member', async () => {
  const [other, space] = [await scrambled(binarySchema(3), { hidden: 16 }, 2), everyRow(3, 2)];
  const [a, b] = [await overAllOrders(table, space), await overAllOrders(other, space)];
  const { rows } = await sampleInSteps(ensemble([table, other]), blankRows(DRAWS, 3));
  expectFrequencies(
    rows,
    space,
    a.map((p, i) => (p + b[i]) / 2),
  );
});

test('in one step the blanks are independent, and a low temperature takes the likeliest', async () => {
  const prediction = await predict(table, rowsFrom([[_, 1, _]]));
  const chance = (column, value) => Math.exp(prediction.at(0, column).logProb(value));
  const space = [0, 1].flatMap((a) => [0, 1].map((c) => [a, 1, c]));
  const holed = rowsFrom(Array(DRAWS).fill([_, 1, _]));
  const chances = space.map(([a, , c]) => chance(0, a) * chance(2, c));
  expectFrequencies((await sampleInSteps(table, holed, { steps: 1 })).rows, rowsFrom(space), chances);

  const cold = await sampleInSteps(table, sliceRows(holed, 0, 20), { steps: 1, temperature: 1e-4 });
  expect([...cold.rows.values]).toEqual(
    Array(20)
      .fill(space[chances.indexOf(Math.max(...chances))])
      .flat(),
  );
});

test('it takes the steps asked for, keeps what is shown, and gives a row the same draw in any batch', async () => {
  const schema = imageSchema(5, 3, 3, 256);
  const [model, whole] = [await scrambled(schema), randomRows(schema, 3)];
  const holed = { ...whole, values: whole.values.map((value, at) => (at < 45 || at % 4 === 0 ? _ : value)) };
  let passes = 0;
  function condition(shown) {
    passes++;
    return model.condition(shown);
  }
  const { rows } = await sampleInSteps({ ...model, condition }, holed, { steps: 4, seed: 3 });
  expect(passes).toBe(4);
  expect(holed.values[0]).toBeNaN();
  expect(rows.values.every((value) => Number.isInteger(value) && value >= 0 && value <= 255)).toBe(true);
  expect(rows.values.map((value, at) => (Number.isNaN(holed.values[at]) ? _ : value))).toEqual(holed.values);
  expect((await sampleInSteps({ ...model, batchRows: 1 }, holed, { steps: 4, seed: 3 })).rows).toEqual(rows);
  expect((await sampleInSteps(model, holed, { steps: 4, seed: 4 })).rows).not.toEqual(rows);
});

test('bad input is refused', async () => {
  for (const options of [{ steps: 0 }, { steps: 1.5 }, { temperature: 0 }, { seed: Number.NaN }]) {
    await expect(sampleInSteps(table, blankRows(1, 3), options)).rejects.toThrow(InputError);
  }
  await expect(sampleInSteps(table, blankRows(1, 4))).rejects.toThrow(InputError);
  await expect(sampleInSteps({ ...table, kind: 'fixed-order' }, blankRows(1, 3))).rejects.toThrow(/any-order/);
});
