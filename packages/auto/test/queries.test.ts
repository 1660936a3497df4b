import { ensemble } from '@oade/core';
import { independent } from '@oade/eval';
import { beforeAll, describe, expect, it } from 'vitest';
import { imputeDraw } from '../dist/answers/draws.js';
import { fit, InputError, load, readTable, serializeTable, toTable } from '../dist/index.js';
import { TableModel } from '../dist/table-model.js';
import { PRICES, QUICK, shop } from './shop.js';

let model;
beforeAll(async () => {
  model = await fit(shop(400), { ...QUICK, findRules: false });
});

const rowsOf = async (answer) => (await answer).table.toObjects();
const tableOf = (csv) => readTable(new TextEncoder().encode(csv));

async function csvOf(answer) {
  const pieces = [];
  for await (const bytes of serializeTable((await answer).table)) pieces.push(bytes);
  return Buffer.concat(pieces).toString();
}

describe('next', () => {
  it('ranks the blanks of a row, and heeds costs', async () => {
    const next = await model.next({}, { target: 'price' });
    expect(next.candidates.map(({ column }) => column)).toEqual(['drink', 'large']);
    // The drink all but settles the price, so it is worth nearly its own entropy.
    expect(next.information).toBeGreaterThan(0.7);
    expect(next.information).toBeLessThan(Math.log(3));
    expect((await model.next({}, { target: 'price', costs: { drink: 10 } })).column).toBe('large');
    expect((await model.next({ drink: 'tea', large: false }, { target: 'price' })).column).toBeUndefined();
  });

  it('answers for a table as for each row, whatever the target holds', async () => {
    const rows = [
      { drink: null, large: true, price: 'cheap' },
      { drink: 'tea', large: false, price: null },
    ];
    const { table, notes } = await model.next(rows, { target: 'price' });
    const { information } = await model.next({ large: true }, { target: 'price' });
    expect(notes).toEqual([]);
    expect(table.toObjects()).toEqual([
      { ...rows[0], next_column: 'drink', information: expect.closeTo(information, 3) },
      { ...rows[1], next_column: null, information: null },
    ]);
  });

  it.each([[{ target: 'prize' }], [{ target: 'id' }], [{ target: 'price', costs: { drnk: 1 } }], [undefined]])(
    'refuses %j',
    async (options) => {
      await expect(model.next({}, options)).rejects.toThrow(InputError);
    },
  );
});

describe('intervals', () => {
  it('predict gives a table what it gives a row', async () => {
    const one = await model.predict({ drink: 'cocoa' }, 'price');
    expect(await rowsOf(model.predict([{ drink: 'cocoa', price: 9 }], 'price'))).toEqual([
      {
        drink: 'cocoa',
        price: 9,
        price_predicted: one.value,
        price_low: one.quantile(0.05),
        price_high: one.quantile(0.95),
      },
    ]);
    const { probabilities } = await model.predict({ price: 30 }, 'drink');
    expect(await rowsOf(model.predict([{ price: 30 }], 'drink'))).toEqual([
      { price: 30, drink_predicted: 'coffee', drink_prob: expect.closeTo(probabilities.get('coffee'), 3) },
    ]);
  });

  it("impute gives them for filled cells alone, in the table's notation", async () => {
    const table = await tableOf('Drink;price\ntea;\n;30,0\nlemonade;11,0\n');
    expect(await csvOf(model.impute(table, { intervals: true }))).toMatch(
      /^Drink;price;Drink_prob;price_low;price_high\ntea;\d+,0;;\d+,0;\d+,0\ncoffee;30,0;0,\d+;;\nlemonade;11,0;;;\n$/,
    );
  });
});

describe('draws', () => {
  const HOLES = 'drink,price\n?,30\ncocoa,\n,\ntea,9\n';

  it("are in mice's long format, and differ", async () => {
    const long = model.impute(await tableOf(HOLES), { draws: 30 });
    expect(await csvOf(long)).toMatch(/^\.imp,\.id,drink,price\n0,1,NA,30\n0,2,cocoa,NA\n0,3,NA,NA\n0,4,tea,9\n1,1,/);
    const drawn = (await rowsOf(long)).slice(4);
    expect(drawn.map((row) => [row['.imp'], row['.id']])).toEqual(
      Array.from({ length: 120 }, (_, k) => [1 + (k >> 2), 1 + (k % 4)]),
    );
    const free = drawn.filter((row) => row['.id'] === 3);
    expect(new Set(free.map(({ drink }) => drink)).size).toBe(3);
    // The two blanks of a row are drawn jointly.
    expect(free.filter(({ drink, price }) => Math.abs(price - PRICES[drink]) < 8).length).toBeGreaterThan(24);
  });

  it('each come from one member of an ensemble, in its share', async () => {
    const fitted = TableModel.fittedOf(await fit(shop(50), { family: 'independent' }));
    const always = async (code) => {
      const rows = {
        count: 200,
        width: 3,
        values: new Float64Array(600).fill(code).map((x, at) => (at % 3 === 1 ? 30 : x)),
      };
      return (await independent.fit(fitted.model.schema, rows, { smoothing: 1e-6 })).model;
    };
    const mixed = { ...fitted, model: ensemble([await always(0), await always(1)], [3, 1]) };
    const blanks = toTable(Array(10).fill({ drink: null }));
    const drinks = [];
    for (let draw = 1; draw <= 20; draw++) {
      drinks.push(...new Set((await rowsOf(imputeDraw(mixed, blanks, draw, {}))).map(({ drink }) => drink)));
    }
    expect(drinks).toHaveLength(20);
    expect(Math.abs(drinks.filter((drink) => drink === 'tea').length - 15)).toBeLessThanOrEqual(1);
  });

  it('are the same in chunks as at once', async () => {
    const table = await tableOf(HOLES);
    expect(await rowsOf(model.imputeDraw(table.slice(2), 2))).toEqual(
      (await rowsOf(model.impute(table, { draws: 2 }))).slice(10),
    );
  });
});

describe('odd cells and rows', () => {
  const rows = shop(40, 2);
  rows[7] = { ...rows[7], drink: 'tea', price: 50, large: true };
  rows[30] = { ...rows[30], drink: 'cofee', price: 30, large: true };

  it('check names them, and what was expected', async () => {
    const found = await rowsOf(model.check(rows));
    expect(found.toSorted((a, b) => a.row - b.row)).toMatchObject([
      { row: 8, column: 'drink', value: 'tea', expected: 'cocoa' },
      { row: 31, column: 'drink', value: 'cofee', expected: 'coffee' },
    ]);
    expect(found[0].surprise).toBeGreaterThanOrEqual(found[1].surprise);
    expect((await model.check(rows, { all: true })).table.rowCount).toBe(40);
    expect((await model.check(rows, { everyCell: true })).table.rowCount).toBe(120);
  });

  it('check gives the same in chunks, and after loading', async () => {
    const table = toTable(rows);
    async function* chunks() {
      for (const start of [0, 20]) yield table.slice(start, start + 20);
    }
    const whole = await rowsOf(model.check(table, { top: 3 }));
    const loaded = await load(model.toBytes(), { threads: 1 });
    expect(whole.length).toBe(3);
    expect(await rowsOf(loaded.check(chunks(), { top: 3 }))).toEqual(
      whole.map((row) => ({ ...row, surprise: expect.closeTo(row.surprise, 3) })),
    );
  });

  it('outlierScores puts them first, and is finite for any value', async () => {
    const { values } = await model.outlierScores([...rows, { price: 1e300 }]);
    expect(
      [...values.keys()]
        .sort((a, b) => values[b] - values[a])
        .slice(0, 3)
        .sort((a, b) => a - b),
    ).toEqual([7, 30, 40]);
    expect(values.every(Number.isFinite)).toBe(true);
    expect((await model.outlierScores([rows[7]])).values[0]).toBeCloseTo(values[7], 3);
  });
});

describe('ranges', () => {
  it.each([
    [{ above: 10, atMost: 12 }, [11, 12]],
    [{ atLeast: 10, below: 12 }, [10, 11]],
    [{ above: '10.5', below: 11.5 }, [11]],
  ])('%j draws only %j', async (price, allowed) => {
    const drawn = await rowsOf(model.sample(60, { given: { price } }));
    expect([...new Set(drawn.map((row) => row.price))].sort()).toEqual(allowed);
    expect(drawn.filter(({ drink }) => drink === 'tea').length).toBeGreaterThan(50);
  });

  it.each([
    [{ price: { above: 52 } }],
    [{ price: { above: 30, below: 20 } }],
    [{ price: { over: 3 } }],
    [{ drink: { above: 'tea' } }],
    [{ id: { above: 1 } }],
  ])('refuses %j', async (given) => {
    await expect(model.sample(1, { given })).rejects.toThrow(InputError);
  });
});

describe('stream', () => {
  it('gives each cell the surprise that predict would', async () => {
    const stream = model.stream();
    const first = await stream.observe('price', 50);
    const second = await stream.observe('drink', 'tea');
    expect(first.logProb).toBeCloseTo((await model.logProb([{ price: 50 }])).values[0], 4);
    expect(second.surprise).toBeCloseTo(
      -Math.log((await model.predict({ price: 50 }, 'drink')).probabilities.get('tea')),
      3,
    );
    expect(await stream.observe('large', null)).toMatchObject({ surprise: 0, logProb: second.logProb });
    await expect(stream.observe('drink', 'tea')).rejects.toThrow(/already/);
  });

  it('finds an unseen category as surprising as logProb does', async () => {
    const { surprise, notes } = await model.stream().observe('drink', 'lemonade');
    expect([surprise, notes.length]).toEqual([
      expect.closeTo(-(await model.logProb([{ drink: 'lemonade' }])).values[0], 6),
      1,
    ]);
  });
});
