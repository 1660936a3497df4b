import { binarySchema, ensemble, InputError, streamRow } from '@oade/core';
import { range } from '@oade/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { _, randomTable } from './reference.js';

const tableOf = (seed, kind = 'any-order') => randomTable(binarySchema(4), seed, { kind, orders: [range(4)] });

test('each cell of any order gets the surprise that enumeration gives, in an ensemble too', async () => {
  const [one, other] = [tableOf(1), tableOf(2)];
  const mixed = {
    model: ensemble([one.model, other.model], [1, 3]),
    chance: (row) => 0.25 * one.chance(row) + 0.75 * other.chance(row),
  };
  const bits = fc.array(fc.nat(1), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(one, mixed),
    fc.shuffledSubarray(range(4)),
    bits,
    async ({ model, chance }, order, row) => {
      const stream = streamRow(model);
      // Not awaited one by one: the order of the calls counts.
      const observations = await Promise.all(order.map((column) => stream.observe(column, row[column])));
      let known = [_, _, _, _];
      for (const [k, column] of order.entries()) {
        const before = chance(known);
        known = known.with(column, row[column]);
        expect(observations[k]).toMatchObject({
          surprise: expect.closeTo(Math.log(before / chance(known)), 9),
          logProb: expect.closeTo(Math.log(chance(known)), 9),
          approximate: false,
        });
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('a fixed-order model estimates until the gaps in its order are closed', async () => {
  const { model, chance } = tableOf(3, 'fixed-order');
  const stream = streamRow(model, { particles: 2000 });
  const late = await stream.observe(1, 1);
  expect(late.approximate).toBe(true);
  expect(Math.abs(late.logProb - Math.log(chance([_, 1, _, _])))).toBeLessThan(0.05);
  const closed = await stream.observe(0, 0);
  expect(closed).toMatchObject({ approximate: false, logProb: expect.closeTo(Math.log(chance([0, 1, _, _])), 9) });
});

test('a refused cell or a blank changes nothing', async () => {
  const { model, chance } = tableOf(1);
  const stream = streamRow(model);
  const { logProb } = await stream.observe(2, 1);
  for (const cell of [
    [2, 0],
    [9, 0],
    [0, 5],
  ])
    await expect(stream.observe(...cell)).rejects.toThrow(InputError);
  expect(await stream.observe(0, _)).toMatchObject({ surprise: 0, logProb });
  expect((await stream.observe(0, 1)).logProb).toBeCloseTo(Math.log(chance([1, _, 1, _])), 9);
});
