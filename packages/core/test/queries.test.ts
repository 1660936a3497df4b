import {
  binarySchema,
  blankRows,
  complete,
  ensemble,
  InputError,
  impute,
  logProb,
  predict,
  rowsFrom,
  sample,
  sliceRows,
} from '@oade/core';
import { bestGuess, columnOf, range } from '@oade/core/internal';
import { describe, expect, test } from 'vitest';
import {
  _,
  agrees,
  arraysOf,
  discrete,
  logistic,
  modelFrom,
  randomTable,
  spaceOf,
  tableModel,
  total,
  valuesOf,
} from './reference.js';

const schema = {
  variables: [
    { type: 'category', name: 'a', levels: 2 },
    { type: 'number', name: 'b', min: 1, max: 2.5, step: 0.5 },
    { type: 'category', name: 'c', levels: 3 },
    { type: 'number', name: 'd', min: -1, max: 1, step: 1 },
  ],
};
const space = spaceOf(schema);
// One row, with every pattern of blanks.
const patterns = range(16).map((bits) => [1, 2, 0, -1].map((value, j) => ((bits >> j) & 1 ? _ : value)));
const blanksOf = (row) => range(row.length).filter((j) => Number.isNaN(row[j]));

const anyOrder = (seed) =>
  randomTable(schema, seed, {
    kind: 'any-order',
    orders: [
      [2, 0, 3, 1],
      [1, 3, 0, 2],
    ],
  });
const fixedOrder = (seed, order) => randomTable(schema, seed, { kind: 'fixed-order', orders: [order] });

/** A table, with the conditional probability that it should give. */
const conditioned = ({ model, chance }) => ({
  model,
  chance,
  given: (row, evidence) => chance(row) / chance(evidence),
});

const mixed = (members, shares) => ({
  model: ensemble(
    members.map(({ model }) => model),
    shares,
  ),
  chance: (row) => total(members.map(({ chance }, k) => shares[k] * chance(row))),
  given: (row, evidence) => total(members.map(({ given }, k) => shares[k] * given(row, evidence))),
});

const ANY = conditioned(anyOrder(1));
const FIXED = conditioned(fixedOrder(2, [2, 0, 3, 1]));
// Evidence reweights fixed-order members, by Bayes' rule. Any-order members keep their shares.
const FIXED_PAIR = conditioned(mixed([FIXED, fixedOrder(3, [1, 3, 0, 2])], [0.3, 0.7]));
const ANY_PAIR = mixed([ANY, conditioned(anyOrder(4))], [0.3, 0.7]);
const NESTED = mixed([ANY_PAIR, FIXED_PAIR], [0.6, 0.4]);

function expectNear(found, wanted, within) {
  expect(Math.abs(found - wanted), `${found} against ${wanted}`).toBeLessThanOrEqual(within);
}

function expectFrequencies(rows, chanceOf) {
  const drawn = arraysOf(rows);
  for (const row of space) {
    const expected = rows.count * chanceOf(row);
    const count = drawn.filter((one) => agrees(row, one)).length;
    expectNear(count, expected, expected && 4.5 * Math.sqrt(expected + 1));
  }
}

const within = (bounds, row) => bounds.every(({ column, low, high }) => row[column] >= low && row[column] <= high);
const EXACT = 1e-9;
const MANY = { particles: 4000 };

describe.each([
  ['an any-order model', ANY, true],
  ['an any-order ensemble', ANY_PAIR, true],
  ['a fixed-order model', FIXED, false],
  ['a fixed-order ensemble', FIXED_PAIR, false],
  ['a nested ensemble of both kinds', NESTED, false],
])('%s, against enumeration', (_name, { model, chance, given }, exact) => {
  // An answer that claims to be exact must be; any other must be as good as its effective sample size.
  const slack = (size) => EXACT + 2 / Math.sqrt(size);

  test('the joint is exact', async () => {
    const { values, approximate } = await logProb(model, rowsFrom(space));
    expect(approximate).toBe(false);
    for (const [i, row] of space.entries()) expectNear(values[i], Math.log(chance(row)), EXACT);
  });

  test('every marginal', async () => {
    const { values, approximate, effectiveSampleSizes } = await logProb(model, rowsFrom(patterns), MANY);
    expect(approximate).toBe(!exact);
    for (const [i, row] of patterns.entries()) {
      expectNear(values[i], Math.log(chance(row)), 2 * slack(effectiveSampleSizes[i]));
      expect(effectiveSampleSizes[i]).toBeGreaterThan(100);
    }
  });

  test.each([[[2]], [[1]], [[0, 3]], [[0, 1, 2, 3]]])('every marginal given the columns %j', async (columns) => {
    const { values, effectiveSampleSizes } = await logProb(model, rowsFrom(patterns), { given: columns, ...MANY });
    for (const [i, row] of patterns.entries()) {
      const evidence = row.map((value, j) => (columns.includes(j) ? value : _));
      expectNear(values[i], Math.log(given(row, evidence)), 3 * slack(effectiveSampleSizes[i]));
      expect(values[i]).toBeLessThanOrEqual(0);
    }
  });

  test('the distribution of every blank', async () => {
    const prediction = await predict(model, rowsFrom(patterns), MANY);
    expect(prediction.approximate).toBe(!exact);
    for (const [i, row] of patterns.entries()) {
      for (const j of blanksOf(row)) {
        const [cell, within] = [prediction.at(i, j), slack(prediction.effectiveSampleSizes[i])];
        const values = valuesOf(schema.variables[j]);
        const truth = discrete(
          values,
          values.map((value) => given(row.with(j, value), row)),
        );
        expectNear(cell.mean(), truth.mean(), 2 * within);
        for (const value of values) {
          const mass = Math.exp(cell.logProb(value));
          expectNear(mass, Math.exp(truth.logProb(value)), within);
          expectNear(cell.cdf(value), truth.cdf(value), within);
          if (mass > 0) expect(cell.quantile(cell.cdf(value) - mass / 2)).toBe(value);
        }
      }
    }
  });

  test('imputation gives means and likeliest codes, and keeps every other cell', async () => {
    const rows = rowsFrom(patterns);
    const result = await impute(model, rows, MANY);
    expect(arraysOf(rows)).toEqual(patterns);
    for (const [i, filled] of arraysOf(result.rows).entries()) {
      const [row, within] = [patterns[i], 2 * slack(result.effectiveSampleSizes[i])];
      expect(agrees(row, filled)).toBe(true);
      for (const j of blanksOf(row)) {
        const values = valuesOf(schema.variables[j]);
        const p = values.map((value) => given(row.with(j, value), row));
        if (schema.variables[j].type === 'number') expectNear(filled[j], discrete(values, p).mean(), within);
        else expectNear(p[filled[j]], Math.max(...p), within);
      }
    }
  });

  test.each([[[_, _, _, _]], [[_, _, 0, _]], [[_, 2, _, -1]]])('samples given %j', async (evidence) => {
    const { rows } = await sample(model, 1500, { given: evidence, particles: 64 });
    expectFrequencies(rows, (row) => (agrees(evidence, row) ? given(row, evidence) : 0));
  });

  test('a seed fixes the draws, in one piece or in chunks', async () => {
    const draw = async (count, options) =>
      arraysOf((await sample(model, count, { given: [_, 2, _, _], particles: 8, seed: 1, ...options })).rows);
    const whole = await draw(30);
    expect([...(await draw(11)), ...(await draw(19, { firstRow: 11 }))]).toEqual(whole);
    expect(await draw(30, { seed: 2 })).not.toEqual(whole);
  });

  test('a row is imputed alike in any batch', async () => {
    const rows = rowsFrom(patterns);
    const together = arraysOf((await impute(model, rows, { particles: 8 })).rows);
    for (const i of range(rows.count)) {
      expect(arraysOf((await impute(model, sliceRows(rows, i, i + 1), { particles: 8 })).rows)).toEqual([together[i]]);
    }
  });

  test('no rows give no answers', async () => {
    const none = blankRows(0, 4);
    expect((await logProb(model, none)).values).toHaveLength(0);
    for (const result of [await impute(model, none), await sample(model, 0)]) expect(result.rows).toEqual(none);
  });
});

describe('a fixed-order model', () => {
  // The order is c, a, d, b.
  const isExact = ({ effectiveSampleSizes }) => [...effectiveSampleSizes].map((size) => size === Infinity);
  const rows = rowsFrom([
    [1, _, 0, -1],
    [_, _, 0, _],
    [1, 2, _, -1],
  ]);

  test('is exact when the evidence comes first', async () => {
    expect(isExact(await logProb(FIXED.model, rows))).toEqual([true, true, false]);
    expect(isExact(await complete(FIXED.model, rows))).toEqual([true, true, false]);
    expect(isExact(await predict(FIXED.model, rows))).toEqual([true, false, false]);
  });

  test('reports the effective sample size that its weights have in theory', async () => {
    const row = [1, 2, _, -1];
    const prior = range(3).map((code) => FIXED.chance([_, _, code, _]));
    const meanSquare = total(prior.map((p, code) => p * (FIXED.chance(row.with(2, code)) / p) ** 2));
    const { effectiveSampleSizes } = await logProb(FIXED.model, rowsFrom([row]), MANY);
    expectNear(effectiveSampleSizes[0] / MANY.particles, FIXED.chance(row) ** 2 / meanSquare, 0.03);
  });

  test('refuses evidence that it finds impossible', async () => {
    const never = tableModel(binarySchema(2), Float32Array.of(1, 0, 1, 0), { kind: 'fixed-order', orders: [[0, 1]] });
    const impossible = rowsFrom([[_, 1]]);
    expect((await logProb(never, impossible)).values[0]).toBe(-Infinity);
    for (const query of [predict, impute, complete])
      await expect(query(never, impossible)).rejects.toThrow('impossible');
  });
});

test('orders that disagree are averaged as whole rows', async () => {
  // Whichever cell comes first is 1 nine times in ten, and the second is a fair coin.
  const cellOf = (shown) => discrete([0, 1], shown.every(Number.isNaN) ? [1, 9] : [1, 1]);
  const orders = [
    [0, 1],
    [1, 0],
  ];
  const model = modelFrom(cellOf, { kind: 'any-order', schema: binarySchema(2), orders });
  const { values } = await logProb(model, rowsFrom(spaceOf(model.schema)));
  expect([...values].map(Math.exp)).toEqual([0.05, 0.25, 0.25, 0.45].map((p) => expect.closeTo(p, 9)));
});

describe('sampling within bounds', () => {
  const ONE = [{ column: 1, low: 1.2, high: 2 }];
  const TWO = [...ONE, { column: 3, low: 0, high: Infinity }, { column: 3, low: -5, high: 0.5 }];

  test.each([
    ['one bound on an any-order model', ANY, ONE, false],
    ['two bounded columns on an any-order model', ANY, TWO, true],
    ['one bound on a fixed-order model', FIXED, ONE, true],
    ['two bounded columns on a fixed-order ensemble', FIXED_PAIR, TWO, true],
  ])('%s', async (_name, { model, chance }, bounds, approximate) => {
    const evidence = [1, _, _, _];
    const weight = (row) => (within(bounds, row) && agrees(evidence, row) ? chance(row) : 0);
    const result = await sample(model, 1000, { given: evidence, bounds, particles: 32 });
    expect(result.approximate).toBe(approximate);
    const mass = total(space.map(weight));
    expectFrequencies(result.rows, (row) => weight(row) / mass);
  });

  test('a continuous column follows its truncated distribution, even outside the range that it saw', async () => {
    const variable = { type: 'number', name: 'x', min: -1, max: 1, step: 0 };
    const cell = logistic(variable, 0, 1);
    const model = modelFrom(() => cell, { kind: 'any-order', schema: { variables: [variable] }, orders: [[0]] });
    const { rows } = await sample(model, 2000, { bounds: [{ column: 0, low: 2, high: Infinity }] });
    expect(Math.min(...rows.values)).toBeGreaterThanOrEqual(2);
    expectNear(rows.values.filter((x) => x > 3).length / 2000, (1 - cell.cdf(3)) / (1 - cell.cdf(2)), 0.04);
  });
});

test('a temperature sharpens each draw', async () => {
  const model = tableModel(binarySchema(1), Float32Array.of(1, 2), { kind: 'any-order', orders: [[0]] });
  expectNear(total(columnOf((await sample(model, 4000, { temperature: 0.5 })).rows, 0)) / 4000, 0.8, 0.025);
});

test('a density may exceed 1', async () => {
  const variable = { type: 'number', name: 'x', min: -1, max: 1, step: 0 };
  const cellOf = () => logistic(variable, 0, 0.01);
  const model = modelFrom(cellOf, { kind: 'any-order', schema: { variables: [variable] }, orders: [[0]] });
  expectNear((await logProb(model, rowsFrom([[0]]))).values[0], Math.log(25), EXACT);
});

test('a pool of rare values is guessed only if its commonest value would win', () => {
  const cell = discrete([0, 1, 2], [3, 1, 6]);
  const guess = (poolShare) => bestGuess({ type: 'category', name: 'x', levels: 3, poolShare }, cell);
  expect([undefined, 0.6, 0.4].map(guess)).toEqual([2, 2, 0]);
});

test.each([
  ['3 columns, not 4', (model) => logProb(model, blankRows(1, 3))],
  ['column "c": 3 is not a code from 0 to 2', (model) => impute(model, rowsFrom([[0, 1, 3, 0]]))],
  ['Infinity is not a finite number', (model) => predict(model, rowsFrom([[0, Infinity, _, 0]]))],
  ['no column 4', (model) => logProb(model, blankRows(1, 4), { given: [4] })],
  ['no column -1', (model) => predict(model, blankRows(1, 4), { columns: [-1] })],
  ['no predicted blank', async (model) => (await predict(model, rowsFrom([space[0]]))).at(0, 0)],
  ['no predicted blank', async (model) => (await predict(model, blankRows(1, 4), { columns: [1] })).at(0, 0)],
  ['seed', (model) => sample(model, 1, { seed: 0.5 })],
  ['particles', (model) => sample(model, 1, { particles: 0 })],
  ['temperature', (model) => sample(model, 1, { temperature: 0 })],
  ['number of rows', (model) => sample(model, -1)],
  ['2 columns, not 4', (model) => sample(model, 1, { given: [0, _] })],
  ['"a" holds categories', (model) => sample(model, 1, { bounds: [{ column: 0, low: 0, high: 1 }] })],
  ['No value of "b"', (model) => sample(model, 1, { bounds: [{ column: 1, low: 1.1, high: 1.4 }] })],
])('a bad query says: %s', async (message, query) => {
  await expect(query(ANY.model)).rejects.toThrow(InputError);
  await expect(query(ANY.model)).rejects.toThrow(message);
});

describe('an ensemble', () => {
  test('normalises its weights, and never asks a member of weight 0', async () => {
    const model = ensemble([ANY.model, { ...FIXED.model, condition: undefined }], [5, 0]);
    expect(model.shares).toEqual([1, 0]);
    expect(await logProb(model, rowsFrom(patterns))).toEqual(await logProb(ANY.model, rowsFrom(patterns)));
  });

  test('refuses no members, other schemas and unusable weights', () => {
    expect(() => ensemble([])).toThrow(InputError);
    expect(() => ensemble([ANY.model, { ...ANY.model, schema: binarySchema(4) }])).toThrow('same schema');
    for (const weights of [[1], [0, 0], [2, -1], [1, _], [1, Infinity]]) {
      expect(() => ensemble([ANY.model, FIXED.model], weights)).toThrow(InputError);
    }
  });
});
