import { binarySchema, ensemble, InputError, Random, rowsFrom } from '@oade/core';
import { logSumExp, range } from '@oade/core/internal';
import { meanLoss } from '@oade/nn';
import { mul, openBackend, sum } from '@oade/tensor';
import { describe, expect, test } from 'vitest';
import { scopeOf } from '../../neural/test/parts.js';
import { imageObjective } from '../src/image/objective.js';
import { likelihoodBound } from '../src/index.js';
import { CONTEXT, imageSchema, inEveryOrder, randomRows, scrambled, total } from './helpers.js';

const average = (values) => total(values) / values.length;

describe.each([
  ['a table', binarySchema(4), { hidden: 16 }],
  ['an image of bits', imageSchema(2, 2, 1, 2), {}],
  ['a colour image', imageSchema(3, 1, 3, 4), { components: 2 }],
])('on %s', async (_, schema, options) => {
  const model = await scrambled(schema, options);
  const rows = randomRows(schema, 3, 5);
  const holed = { ...rows, values: rows.values.map((value, at) => (at % 5 === 1 ? Number.NaN : value)) };

  test.each([
    ['whole rows', rows, []],
    ['rows with blanks', holed, []],
    ['rows with given columns', rows, [0, 2]],
  ])('the mean of the bound is the mean over all orders, for %s', async (_name, scored, given) => {
    const exact = await inEveryOrder(model, scored, { given });
    const { values, errors, kind } = await likelihoodBound(model, scored, { draws: 2400, given });
    expect(kind).toBe('lower-bound');
    for (const [row, orders] of exact.entries()) {
      expect(errors[row]).toBeLessThan(0.02 * Math.abs(values[row]));
      expect(Math.abs(values[row] - average(orders))).toBeLessThan(4 * errors[row] + 1e-4);
      expect(average(orders)).toBeLessThanOrEqual(logSumExp(orders) - Math.log(orders.length) + 1e-9);
    }
  });

  if (!schema.image) return;
  test("ARDM's training loss is the same quantity", async () => {
    const ardm = await scrambled(schema, { ...options, modes: ['random'] });
    const scope = scopeOf(schema, ardm.state().options);
    const { costs, batch } = imageObjective(scope);
    const meanCost = (params, inputs) => mul(sum(costs({ ...scope, params }, inputs, 600)), 1 / 600);
    const random = new Random(0);
    const batches = () => range(8).map(() => batch(rows, new Int32Array(600), random, 0));
    const { weights } = ardm.state();
    const loss = await meanLoss(await openBackend(CONTEXT), meanCost, weights, batches)(weights);
    const [orders] = await inEveryOrder(ardm, rows);
    expect(loss / -average(orders)).toBeCloseTo(1, 1.5);
  });
});

const model = await scrambled(binarySchema(4), { hidden: 16 });
const row = [1, 0, 0, 1];

test('the errors match the spread of repeated estimates', async () => {
  const { values, errors, mean, standardError } = await likelihoodBound(model, rowsFrom(Array(300).fill(row)), {
    draws: 32,
  });
  const spread = Math.sqrt(average(values.map((value) => (value - mean) ** 2)));
  const claimed = Math.sqrt(average(errors.map((error) => error ** 2)));
  expect(claimed / spread).toBeGreaterThan(0.85);
  expect(claimed / spread).toBeLessThan(1.4);
  expect(standardError).toBeCloseTo(spread / Math.sqrt(299), 10);
});

test("an ensemble's bound is the mean of its members' bounds", async () => {
  const other = await scrambled(binarySchema(4), {}, 2);
  const boundOf = async (of) => (await likelihoodBound(of, rowsFrom([row]))).mean;
  expect(await boundOf(ensemble([model, other]))).toBeCloseTo(
    ((await boundOf(model)) + (await boundOf(other))) / 2,
    10,
  );
});

test('a blank row has probability 1', async () => {
  expect(await likelihoodBound(model, rowsFrom([row.map(() => Number.NaN)]))).toMatchObject({
    mean: 0,
    standardError: 0,
  });
});

test('bad input is refused', async () => {
  for (const options of [{ draws: 1 }, { draws: 2.5 }, { seed: 0.5 }, { given: [4] }, { orders: 3 }]) {
    await expect(likelihoodBound(model, rowsFrom([row]), options)).rejects.toThrow(InputError);
  }
  await expect(likelihoodBound(model, rowsFrom([[1, 0]]))).rejects.toThrow(InputError);
  await expect(likelihoodBound({ ...model, kind: 'fixed-order' }, rowsFrom([row]))).rejects.toThrow(/any-order/);
});
