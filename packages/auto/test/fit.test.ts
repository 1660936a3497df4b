import { describe, expect, it } from 'vitest';
import { fit, InputError, load } from '../dist/index.js';
import { QUICK, shop } from './shop.js';

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;
const FEW_STEPS = { threads: 1, options: { steps: 8, hidden: 8 } };

describe('the summary', () => {
  it('puts the held-out figures near the entropies of the table', async () => {
    const { summary } = await fit(shop(1000), { ...QUICK, kinds: { price: 'category' } });
    expect(summary).toMatchObject({ family: 'orderless-nade', rows: 1000, columns: 5, modelledColumns: 3 });
    const drink = 0.5 * Math.log(0.5) + 0.3 * Math.log(0.3) + 0.2 * Math.log(0.2);
    const joint = drink - Math.log(5);
    expect(Math.abs(summary.heldOut.logLikelihood - joint)).toBeLessThan(0.5);
    expect(Math.abs(summary.heldOut.baseline - (joint + drink - Math.log(2)))).toBeLessThan(0.5);
  });

  it('scores a validation table as logProb does', async () => {
    const valid = [...shop(40, 2), { drink: 'lemonade', price: 10 }];
    const model = await fit(shop(100), { ...FEW_STEPS, valid, findRules: false });
    const baseline = await fit(shop(100), { family: 'independent', threads: 1, findRules: false });
    expect(model.summary.heldOut).toEqual({
      rows: 41,
      logLikelihood: expect.closeTo(mean((await model.logProb(valid)).values), 4),
      baseline: expect.closeTo(mean((await baseline.logProb(valid)).values), 4),
      approximate: false,
    });
    expect(model.notes.at(-1).message).toMatch(/^Validation table: .*lemonade/);
  });

  it('scores a bounded number of rows, or none when told not to', async () => {
    const settings = { family: 'independent', threads: 1, valid: shop(5000, 2) };
    expect((await fit(shop(50), settings)).summary.heldOut.rows).toBe(2000);
    expect((await fit(shop(50), { ...settings, evaluate: false })).summary.heldOut).toBeUndefined();
  });
});

describe('fit', () => {
  it('gives the same file for the same seed, and another for another', async () => {
    const bytes = async (seed) => Buffer.from((await fit(shop(60), { ...FEW_STEPS, seed })).toBytes());
    const first = await bytes(3);
    expect(first.equals(await bytes(3))).toBe(true);
    expect(first.equals(await bytes(4))).toBe(false);
  });

  it('resolves with a usable model when aborted', async () => {
    const controller = new AbortController();
    const model = await fit(shop(60), {
      threads: 1,
      options: { steps: 1e6, hidden: 8 },
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    expect(model.summary.stopped).toBe('aborted');
    expect((await model.logProb(shop(3))).values.every(Number.isFinite)).toBe(true);
  });

  it('follows kinds and ignore, and tells its notes as they arise', async () => {
    const told = [];
    const settings = { kinds: { price: 'category' }, ignore: ['large'], onNote: (note) => told.push(note) };
    const model = await fit(shop(60), { family: 'independent', threads: 1, ...settings });
    expect(model.columns.map(({ kind }) => kind)).toEqual(['id', 'category', 'category', 'ignored', 'constant']);
    expect(told).toEqual(model.notes);
    expect(told[0].message).toContain('"id"');
  });

  it.each([
    ['one row', [{ a: 1, b: 'x' }]],
    ['constants alone', [{ a: 'x' }, { a: 'x' }, { a: null }]],
    ['one column', [{ a: 1.5 }, { a: null }, { a: 7 }]],
    ['collinear columns', [1, 2, 4, 9, 9].map((a) => ({ a, b: 2 * a }))],
  ])('answers every query on a table of %s', async (_, rows) => {
    const model = await fit(rows, FEW_STEPS);
    for (const { table } of [await model.impute(rows), await model.sample(3)]) {
      expect(table.toObjects().flatMap(Object.values)).not.toContain(null);
    }
    expect((await model.logProb(rows)).values.every((value) => value <= 0 && value > -Infinity)).toBe(true);
  });

  it.each([
    [[], {}, /no rows/],
    [shop(30), { family: 'woods' }, /no family "woods".*orderless-nade/],
    [shop(30), { family: 'constructor' }, /no family/],
    [shop(30), { options: { stepz: 1 } }, /no option "stepz"/],
    [shop(30), { ignore: ['drink', 'price', 'large', 'shop'] }, /no column to model/],
    [shop(30), { valid: [{ other: 1 }] }, /validation table has no values/],
  ])('refuses wrong call %#', async (rows, settings, message) => {
    const refusal = fit(rows, { threads: 1, ...settings });
    await expect(refusal).rejects.toThrow(InputError);
    await expect(refusal).rejects.toThrow(message);
  });
});

describe.each(['nade', 'made'])('the fixed-order family %s', (family) => {
  it('says which answers are approximate, before and after saving', async () => {
    const model = await fit(shop(80), { ...FEW_STEPS, family });
    const [complete] = shop(1);
    const rows = [complete, ...['drink', 'price', 'large'].map((name) => ({ ...complete, [name]: null }))];
    const answer = await model.impute(rows, { particles: 50 });
    const [exact, ...others] = answer.effectiveSampleSizes;
    expect([answer.approximate, exact]).toEqual([true, Infinity]);
    expect(others.filter((size) => size >= 1 && size <= 50.001).length).toBeGreaterThanOrEqual(2);

    const loaded = await load(model.toBytes(), { threads: 1 });
    expect(loaded.summary.family).toBe(family);
    expect((await loaded.impute(rows, { particles: 50 })).table.toObjects()).toEqual(answer.table.toObjects());
  });
});
