import {
  blankRows,
  complete,
  decodeModel,
  encodeModel,
  imputeWithIntervals,
  information,
  logProb,
  predict,
  Random,
  rowsFrom,
  sample,
} from '@oade/core';
import { conformanceChecks } from '@oade/core/conformance';
import { columnOf } from '@oade/core/internal';
import { independent } from '@oade/eval';
import { lbarn } from '@oade/lbarn';
import { orderlessNade } from '@oade/nade';
import { findRules, Rulebook, withRules } from '@oade/structure';
import { faultsOf, withWrappers } from '@oade/structure/internal';
import { describe, expect, test } from 'vitest';

const _ = Number.NaN;
const number = (name, min, max, step = 1) => ({ type: 'number', name, min, max, step });
const category = (name, levels) => ({ type: 'category', name, levels });
const rule = (fields) => ({ share: 1, text: `${fields.kind} of ${fields.column}`, ...fields });
const nearest = (unit) => ({ unit, mode: 'nearest' });
const upTo = (count) => Array.from({ length: count }, (_, k) => k);
const listOf = ({ count, width, values }) =>
  upTo(count).map((row) => [...values.subarray(row * width, (row + 1) * width)]);
const product = (lists) =>
  lists.reduce((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);
const valuesOf = (variable) =>
  variable.type === 'category'
    ? upTo(variable.levels)
    : upTo(variable.max - variable.min + 1).map((k) => variable.min + k);

// A space small enough to list. The results come first, which is the hardest order for a fixed-order family.
const PRICES = [2, 3, 3, 5];
const SHOP = {
  variables: [
    number('total', 2, 17),
    number('cost', 2, 15),
    number('price', 2, 5),
    category('item', 4),
    number('qty', 1, 3),
    number('fee', 0, 2),
  ],
};
const RULES = [
  rule({ kind: 'lookup', column: 'price', key: 'item', entries: [...PRICES.entries()] }),
  rule({ kind: 'product', column: 'cost', rate: 1, times: ['price', 'qty'], over: [], rounding: nearest(1) }),
  rule({ kind: 'sum', column: 'total', plus: ['cost', 'fee'], minus: [], rounding: nearest(1) }),
  rule({ kind: 'ordering', column: 'qty', least: 'fee' }),
];
const obeys = ([total, cost, price, item, qty, fee]) =>
  price === PRICES[item] && cost === price * qty && total === cost + fee && qty >= fee;
const SPACE = product(SHOP.variables.map(valuesOf));
const REAL = SPACE.filter(obeys);
const shopRows = (count, random = new Random(1)) => upTo(count).map(() => REAL[random.integer(REAL.length)]);
const matching = (row) => REAL.filter((real) => row.every((value, j) => Number.isNaN(value) || value === real[j]));
const rulebook = new Rulebook(SHOP, { rules: RULES, rows: 500 });

describe.each([
  ['an any-order model', independent, {}],
  ['a fixed-order model', lbarn, { rounds: 10 }],
])('%s, held to rules', (_name, family, options) => {
  const fitted = family.fit(SHOP, rowsFrom(shopRows(500)), options).then(({ model }) => model);
  const held = async (purpose = 'obey') => withRules(await fitted, rulebook, purpose);
  const random = new Random(2);
  const holed = shopRows(150).map((row) => row.map((value) => (random.uniform() < 0.5 ? _ : value)));

  test('gives all rows a probability of 1 together, and those that break a rule a little of it', async () => {
    const { values } = await logProb(await held('score'), rowsFrom(SPACE));
    const sum = (keep) => values.reduce((total, value, k) => total + (keep(SPACE[k]) ? Math.exp(value) : 0), 0);
    expect(sum(() => true)).toBeCloseTo(1, 5);
    expect(values.every(Number.isFinite)).toBe(true);
    if (family === independent) expect(sum(obeys)).toBeGreaterThan(0.98);
  });

  test('draws every row that obeys, and no other', async () => {
    const drawn = listOf((await sample(await held(), 3000)).rows);
    expect(drawn.filter((row) => !obeys(row))).toEqual([]);
    expect(new Set(drawn.map(String)).size).toBe(REAL.length);
  });

  test('completes any part of a real row to a real row', async () => {
    const drawn = listOf((await complete(await held(), rowsFrom(holed), { particles: 4 })).rows);
    for (const [k, row] of drawn.entries()) expect(matching(holed[k])).toContainEqual(row);
  });

  test('keeps to bounds on results and inputs at once', async () => {
    const bounds = [
      { column: 0, low: 10, high: 12 },
      { column: 4, low: 3, high: 3 },
    ];
    const drawn = listOf((await sample(await held(), 200, { bounds, particles: 4 })).rows);
    const wanted = REAL.filter(([total, , , , qty]) => total >= 10 && total <= 12 && qty === 3);
    expect(new Set(drawn.map(String))).toEqual(new Set(wanted.map(String)));
  });

  test('fills a row with values that agree, and is certain of those that every real row shares', async () => {
    const { rows, low, high, probability } = await imputeWithIntervals(await held(), rowsFrom(holed), {
      particles: 16,
    });
    let certain = 0;
    for (const [k, filled] of listOf(rows).entries()) {
      const possible = matching(holed[k]);
      expect(possible).toContainEqual(filled);
      for (const j of upTo(6).filter(
        (j) => Number.isNaN(holed[k][j]) && possible.every((row) => row[j] === filled[j]),
      )) {
        certain++;
        if (j === 3) expect(probability.values[6 * k + j]).toBeCloseTo(1, 12);
        else expect([low.values[6 * k + j], high.values[6 * k + j]]).toEqual([filled[j], filled[j]]);
      }
    }
    expect(certain).toBeGreaterThan(100);
  });

  test('answers the same from the bytes that a worker gets', async () => {
    const model = await held();
    const { model: opened } = await decodeModel(encodeModel(model), withWrappers([family]));
    expect((await sample(opened, 20)).rows).toEqual((await sample(model, 20)).rows);
  });
});

describe('conformance, with a rule that is found', () => {
  const family = {
    ...withWrappers([orderlessNade]).at(-1),
    async fit(schema, rows, options, context) {
      const fitted = await orderlessNade.fit(schema, rows, options, context);
      const rules = findRules(
        schema.variables.map(({ name }, j) => ({ name, kind: 'category', step: 1, values: columnOf(rows, j) })),
      );
      expect(rules.map(({ text }) => text)).toContain('x1 -> x2');
      return { ...fitted, model: withRules(fitted.model, new Rulebook(schema, { rules, rows: rows.count }), 'score') };
    },
  };
  const options = {
    hidden: 24,
    depth: 1,
    members: 2,
    dropout: 0,
    steps: 1000,
    learningRate: 0.01,
    batch: 256,
    masking: 'uniform',
  };
  for (const { name, run } of conformanceChecks(family, { options, blanks: true, firstLink: 0.995 })) test(name, run);
});

/** Independent columns, spread over their whole ranges, so that all that is right comes from the rules. */
async function knowingOnly(variables, rules, more = {}) {
  const random = new Random(3);
  const draw = ({ type, levels, min, max, step }) =>
    type === 'category' ? random.integer(levels) : min + step * random.integer((max - min) / step + 1);
  const { model } = await independent.fit({ variables }, rowsFrom(upTo(400).map(() => variables.map(draw))));
  const book = new Rulebook({ variables }, { rules, rows: 400, ...more });
  return { book, model: withRules(model, book, 'obey'), scorer: withRules(model, book, 'score') };
}

async function spanOf(model, row, column) {
  const cell = (await predict(model, rowsFrom([row]))).at(0, column);
  return [cell.quantile(1e-7), cell.quantile(1 - 1e-7)];
}

test('a rounded rate settles its result, and leaves its input the values that round to it', async () => {
  const tax = rule({ kind: 'product', column: 'tax', rate: 0.08, times: ['net'], over: [], rounding: nearest(0.01) });
  const { model } = await knowingOnly([number('net', 1, 500, 0.01), number('tax', 0.08, 40, 0.01)], [tax]);
  expect(await spanOf(model, [65.97, _], 1)).toEqual([5.28, 5.28]);
  const cents = upTo(50_000).filter((k) => Math.round((8 * k) / 100) === 528);
  const [low, high] = await spanOf(model, [_, 5.28], 0);
  expect([Math.round(100 * low), Math.round(100 * high)]).toEqual([cents[0], cents.at(-1)]);
  // Far past all that training saw.
  expect(await spanOf(model, [9000.5, _], 1)).toEqual([720.04, 720.04]);
});

test('an age in whole years leaves the days of birth that the calendar does, around leap days too', async () => {
  const DAY = 86_400;
  const at = (text) => Date.parse(text) / 1000;
  const variables = [
    number('born', at('1950-01-01'), at('2005-01-01'), DAY),
    number('seen', at('2020-01-01'), at('2026-01-01'), DAY),
    number('age', 15, 76),
  ];
  const rounding = { unit: 1, mode: 'down' };
  const { model } = await knowingOnly(variables, [
    rule({ kind: 'elapsed', column: 'age', start: 'born', end: 'seen', period: 'years', rounding }),
  ]);
  for (const [seen, age, first, last] of [
    ['2024-06-15', 30, '1993-06-16', '1994-06-15'],
    ['2024-02-29', 31, '1992-03-01', '1993-02-28'],
    ['2023-02-28', 30, '1992-02-29', '1993-02-28'],
    ['2023-03-01', 31, '1991-03-02', '1992-03-01'],
  ]) {
    expect(await spanOf(model, [_, at(seen), age], 0), seen).toEqual([at(first), at(last)]);
  }
  expect(await spanOf(model, [at('1992-02-29'), _, 31], 1)).toEqual([at('2023-03-01'), at('2024-02-28')]);
});

test('an ordering cuts a distribution, whose mean is that of what is left', async () => {
  const variables = [number('start', 0, 1000), number('end', 0, 1000)];
  const { model } = await knowingOnly(variables, [rule({ kind: 'ordering', column: 'end', least: 'start' })]);
  const cell = (await predict(model, rowsFrom([[700, _]]))).at(0, 1);
  const chances = upTo(1001).map((value) => Math.exp(cell.logProb(value)));
  expect(chances.slice(0, 700).every((chance) => chance === 0)).toBe(true);
  expect(chances.reduce((a, b) => a + b)).toBeCloseTo(1, 9);
  expect(cell.mean()).toBeCloseTo(
    chances.reduce((total, chance, value) => total + chance * value, 0),
    0,
  );
});

test('a row later than all of training still keeps near the gaps that were seen', async () => {
  const variables = [number('start', 0, 1000), number('end', 0, 1000)];
  const { model } = await knowingOnly(variables, [
    rule({ kind: 'ordering', column: 'end', least: 'start', gaps: [1, 9] }),
  ]);
  expect(await spanOf(model, [5000, _], 1)).toEqual([5000, 5013]);
  expect(await spanOf(model, [_, 5000], 0)).toEqual([4987, 5000]);
});

test('a marker frees the cells that a rule ties to it, and stays as likely', async () => {
  const variables = [number('start', 0, 20), { ...number('end', 0, 21), states: ['apart'] }];
  const { model, book } = await knowingOnly(variables, [rule({ kind: 'ordering', column: 'start', least: 'end' })]);
  expect(book.broken([3, 21])).toEqual([]);
  expect(book.broken([3, 20])).toHaveLength(1);
  const drawn = listOf((await sample(model, 2000)).rows);
  expect(drawn.filter(([start, end]) => end > start && end !== 21)).toEqual([]);
  expect(drawn.filter(([, end]) => end === 21).length).toBeGreaterThan(40);
});

test('a column that may be censored does not narrow the others, and is censored where no value is left', async () => {
  const variables = [number('air', 0, 30), { ...number('level', 10, 21), states: ['below'] }];
  const { model } = await knowingOnly(variables, [rule({ kind: 'ordering', column: 'air', least: 'level' })]);
  const cold = listOf((await sample(model, 3000)).rows).filter(([air]) => air < 10);
  expect(cold.length / 3000).toBeGreaterThan(0.15);
  expect(cold.filter(([, level]) => level !== 21)).toEqual([]);
});

test('a look-up reaches the values that a level pools, and draws each by its share', async () => {
  const entries = [0, 1, 1, 0].map((value, key) => [key, value]);
  const rules = [rule({ kind: 'lookup', column: 'city', key: 'zip', entries })];
  const { model, scorer } = await knowingOnly([category('zip', 3), category('city', 2)], rules, {
    pools: [[0.75, 0.25], []],
  });
  const drawn = listOf((await sample(model, 4000)).rows);
  expect(new Set(drawn.map(String))).toEqual(new Set(entries.map(String)));
  const count = (zip) => drawn.filter((row) => row[0] === zip).length;
  expect(count(2) / (count(2) + count(3))).toBeCloseTo(0.75, 1);
  const { values } = await logProb(scorer, rowsFrom(product([upTo(4), upTo(2)])));
  expect(values.reduce((total, value) => total + Math.exp(value), 0)).toBeCloseTo(1, 6);
});

test('a key that is a number is drawn only where one was seen', async () => {
  const entries = [
    [100, 0],
    [470, 1],
    [900, 0],
  ];
  const rules = [rule({ kind: 'lookup', column: 'region', key: 'code', entries, open: [480] })];
  const { model, book } = await knowingOnly([number('code', 100, 900), category('region', 2)], rules);
  const drawn = listOf((await sample(model, 500)).rows);
  expect(new Set(drawn.map(String))).toEqual(new Set(['100,0', '470,1', '480,0', '480,1', '900,0']));
  expect(book.broken([333, 1])).toEqual([]);
});

describe('a blank that does not apply', () => {
  const variables = [number('days', 1, 5), category('status', 3)];
  const rules = [
    rule({ kind: 'blank', column: 'days', key: 'status', condition: 'unless', values: [1], otherwise: 0 }),
  ];

  test('is blank in draws exactly where its key says so, and leaves the shares of the key alone', async () => {
    const drawn = listOf((await sample((await knowingOnly(variables, rules)).model, 3000)).rows);
    expect(drawn.filter(([days, status]) => Number.isNaN(days) === (status === 1))).toEqual([]);
    expect(drawn.filter(([, status]) => status === 1).length / 3000).toBeCloseTo(1 / 3, 1);
  });

  test('settles its key by having a value, or a bound', async () => {
    const { model } = await knowingOnly(variables, rules);
    expect(await spanOf(model, [2, _], 1)).toEqual([1, 1]);
    const { rows } = await complete(model, blankRows(50, 2), { bounds: [{ column: 0, low: 4, high: 5 }] });
    expect(new Set(listOf(rows).map(String))).toEqual(new Set(['4,1', '5,1']));
  });

  test('tells of its key only where it was seen to be blank', async () => {
    const chanceOfShipped = async (more) =>
      Math.exp((await predict((await knowingOnly(variables, rules, more)).model, blankRows(1, 2))).at(0, 1).logProb(1));
    expect(await chanceOfShipped({})).toBeGreaterThan(0.2);
    expect(await chanceOfShipped({ telling: ['days'] })).toBe(0);
  });
});

test('a measurement that would settle the target tells all of it, and one that is settled nothing', async () => {
  const { model } = await knowingOnly(SHOP.variables, RULES);
  const row = [_, _, _, 3, _, 0];
  const [{ candidates }, { at }] = [
    await information(model, rowsFrom([row]), { target: 1 }),
    await predict(model, rowsFrom([row])),
  ];
  const chances = [1, 2, 3].map((qty) => Math.exp(at(0, 4).logProb(qty)));
  const told = Object.fromEntries(candidates[0].map(({ column, information: nats }) => [column, nats]));
  expect(told[4]).toBeCloseTo(-chances.reduce((total, p) => total + p * Math.log(p), 0), 6);
  expect(told[2]).toBe(0);
});

test('the blame falls on the one cell that mends every rule', () => {
  const random = new Random(5);
  let tried = 0;
  for (const real of shopRows(300)) {
    const column = random.integer(6);
    const wrong = real.with(column, valuesOf(SHOP.variables[column])[random.integer(3)]);
    const mending = upTo(6).filter((j) => matching(wrong.with(j, _)).length > 0);
    const blamed = faultsOf(rulebook, Float64Array.from(wrong), new Float64Array(6)).map((fault) => fault.column);
    if (obeys(wrong)) expect(blamed).toEqual([]);
    else {
      tried++;
      expect(blamed).toHaveLength(1);
      expect(mending).toContain(blamed[0]);
    }
  }
  expect(tried).toBeGreaterThan(150);
});
