import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { fit, InputError } from '../dist/index.js';
import { PRICES, QUICK, shop } from './shop.js';

let model;
beforeAll(async () => {
  model = await fit(shop(400), { ...QUICK, findRules: false });
});

const sum = (values) => [...values].reduce((a, b) => a + b, 0);
const rowsOf = async (answer) => (await answer).table.toObjects();

describe('impute', () => {
  it('fills a blank from the rest of its row, on the grid', async () => {
    const [cocoa, cheap] = await rowsOf(
      model.impute([
        { drink: 'cocoa', price: null, large: null, shop: null },
        { drink: null, price: 9, large: false, shop: 'Harbour' },
      ]),
    );
    expect(Math.abs(cocoa.price - PRICES.cocoa)).toBeLessThan(5);
    expect(Number.isInteger(cocoa.price)).toBe(true);
    expect(cocoa).toMatchObject({ large: true, shop: 'Harbour' });
    expect(cheap.drink).toBe('tea');
  });

  it('leaves the mean unrounded when asked', async () => {
    const [{ price }] = await rowsOf(model.impute([{ drink: 'tea', price: null }], { round: false }));
    expect(price).toBeCloseTo((await model.predict({ drink: 'tea' }, 'price')).mean, 4);
    expect(Number.isInteger(price)).toBe(false);
  });

  it('never changes a given cell, and fills every blank', async () => {
    const row = fc.record({
      drink: fc.constantFrom('tea', 'cocoa', 'lemonade', null),
      price: fc.option(fc.integer({ min: -1e9, max: 1e9 })),
      extra: fc.constantFrom('x', '=1+1'),
    });
    const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
      const filled = await rowsOf(model.impute(rows));
      for (const [i, given] of rows.entries()) {
        expect(filled[i]).toEqual({
          drink: given.drink ?? expect.stringMatching(/^(tea|coffee|cocoa)$/),
          price: given.price ?? expect.toSatisfy(Number.isFinite),
          extra: given.extra,
        });
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it('warns of a category that it has never seen', async () => {
    const { notes } = await model.impute([{ drink: 'lemonade', price: null, large: true }]);
    expect(notes).toEqual([
      expect.objectContaining({ level: 'warning', message: expect.stringContaining('lemonade') }),
    ]);
  });
});

describe('logProb', () => {
  const prices = Array.from({ length: 45 }, (_, k) => 8 + k);

  it('sums to 1 over all rows', async () => {
    const rows = Object.keys(PRICES).flatMap((drink) =>
      prices.flatMap((price) => [true, false].map((large) => ({ drink, price, large }))),
    );
    const { values, approximate } = await model.logProb(rows);
    expect(sum(values.map(Math.exp))).toBeCloseTo(1, 3);
    expect(approximate).toBe(false);
  });

  it('sums to 1 over the columns that are not given', async () => {
    const rows = prices.map((price) => ({ id: 'a', drink: 'cocoa', price }));
    const { values } = await model.logProb(rows, { given: ['drink', 'id'] });
    expect(sum(values.map(Math.exp))).toBeCloseTo(1, 3);
  });

  it('finds an unseen category surprising, but not impossible', async () => {
    const { values } = await model.logProb([{ drink: 'cocoa' }, { drink: 'lemonade' }]);
    expect(values[1]).toBeLessThan(values[0] - 3);
    expect(values[1]).toBeGreaterThan(-Infinity);
  });

  it('refuses an unknown column', async () => {
    await expect(model.logProb(shop(1), { given: ['drnk'] })).rejects.toThrow(/no column "drnk".*\n.*"drink"/);
  });
});

describe('sample', () => {
  it('meets its conditions, and copies no identifier', async () => {
    const rows = await rowsOf(model.sample(200, { given: { drink: 'coffee' } }));
    const trainingIds = new Set(shop(400).map(({ id }) => id));
    expect(rows.every(({ id, drink }) => drink === 'coffee' && !trainingIds.has(id))).toBe(true);
    expect(Math.abs(sum(rows.map(({ price }) => price)) / 200 - PRICES.coffee)).toBeLessThan(3);
  });

  it('gives the same rows in chunks as at once, and other rows with another seed', async () => {
    const whole = await rowsOf(model.sample(30, { seed: 4 }));
    expect(await rowsOf(model.sample(18, { seed: 4, firstRow: 12 }))).toEqual(whole.slice(12));
    expect(await rowsOf(model.sample(30, { seed: 5 }))).not.toEqual(whole);
  });

  it('is less varied at a low temperature', async () => {
    const teas = async (temperature) =>
      (await rowsOf(model.sample(300, { temperature, given: { large: true } }))).filter(
        (row) => row.drink === 'coffee',
      );
    expect((await teas(0.1)).length).toBeGreaterThan((await teas(1)).length + 20);
  });

  it('moves a condition to the grid, and says so', async () => {
    const { table, notes } = await model.sample(1, { given: { price: 10.4 } });
    expect(table.cell(0, 'price')).toBe('10');
    expect(notes[0].message).toContain('10.4 is taken as 10');
  });

  it.each([
    [{ price: 900 }, /outside the range seen in training, 8 to 52/],
    [{ price: 'dear' }, /not a number/],
    [{ drink: 'lemonade' }, /never seen/],
    [{ drnk: 'tea' }, /no column "drnk"/],
    [{ id: 'order-1000' }, /not modelled/],
  ])('refuses the condition %o', async (given, message) => {
    const refusal = model.sample(1, { given });
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(message);
  });
});

describe('predict', () => {
  it("gives a category's probabilities, and ignores the row's own value", async () => {
    const { kind, value, probabilities } = await model.predict({ price: 50, drink: 'tea' }, 'drink');
    expect([kind, value, [...probabilities.keys()][0]]).toEqual(['category', 'cocoa', 'cocoa']);
    expect(sum(probabilities.values())).toBeCloseTo(1, 5);
    const { values } = await model.logProb([{ price: 50, drink: 'cocoa' }], { given: ['price'] });
    expect(Math.log(probabilities.get('cocoa'))).toBeCloseTo(values[0], 4);
  });

  it("gives a number's mean and quantiles", async () => {
    const { mean, quantile, notes } = await model.predict({ drink: 'coffee' }, 'price');
    expect(quantile(0.1)).toBeLessThan(mean);
    expect(quantile(0.9)).toBeGreaterThan(mean);
    expect(Math.abs(quantile(0.5) - PRICES.coffee)).toBeLessThanOrEqual(2);
    expect(() => quantile(90)).toThrow(InputError);
    expect(notes).toEqual([]);
  });

  it('gives dates in their own spelling', async () => {
    const days = Array.from({ length: 60 }, (_, k) => ({ day: `2024-03-${10 + (k % 11)}` }));
    const dated = await fit(days, { family: 'independent', threads: 1 });
    const { kind, value, quantile } = await dated.predict({}, 'day');
    expect([kind, value, quantile(0.5)]).toEqual(['date', '2024-03-15', '2024-03-15']);
  });

  it('refuses a mistyped column, and one that is not modelled', async () => {
    await expect(model.predict({ drnk: 'tea' }, 'price')).rejects.toThrow(/no column "drnk"/);
    await expect(model.predict({}, 'id')).rejects.toThrow(/not modelled/);
  });
});
