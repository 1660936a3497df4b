import {
  cellSurprises,
  decodeModel,
  encodeModel,
  impute,
  logProb,
  predict,
  Random,
  rowsFrom,
  sample,
} from '@oade/core';
import { describe, expect, test } from 'vitest';
import { forest } from '../src/index.js';

const _ = Number.NaN;
const ONE = { threads: 1 };
const upTo = (count) => Array.from({ length: count }, (_, k) => k);
const number = (name, min, max, step, more) => ({ type: 'number', name, min, max, step, ...more });
const listOf = ({ count, width, values }) =>
  upTo(count).map((row) => [...values.subarray(row * width, (row + 1) * width)]);
const shareOf = (items, test) => items.filter(test).length / items.length;
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

const MARKER = 201;
const SCHEMA = {
  variables: [
    number('x', 0, 100, 1),
    // A wave, whose noise grows with x.
    number('wave', -200, 200, 1),
    // Zero in the lower half, a marker in a tenth of the rows.
    number('rain', 0, MARKER, 1, { states: ['apart'] }),
    { type: 'category', name: 'shop', levels: 30 },
    number('rent', 0, 400, 1),
    { type: 'category', name: 'side', levels: 2 },
  ],
};
const waveAt = (x) => 100 * Math.sin(x / 8);
const noiseAt = (x) => 2 + x / 5;
const rentOf = (shop) => 50 + 10 * ((7 * shop) % 30);

function draw(random) {
  const [x, shop] = [random.integer(101), random.integer(30)];
  const rain = random.uniform() < 0.1 ? MARKER : x < 50 ? 0 : clamp(Math.round(x + 10 * random.normal()), 1, 200);
  const wave = clamp(Math.round(waveAt(x) + noiseAt(x) * random.normal()), -200, 200);
  return [x, wave, rain, shop, Math.round(rentOf(shop) + 3 * random.normal()), Number(shop >= 15)];
}
const table = (count, seed) => {
  const random = new Random(seed);
  return upTo(count).map(() => draw(random));
};

describe('a table whose truth is known', async () => {
  const real = table(1500, 1);
  const { model } = await forest.fit(SCHEMA, rowsFrom(real), { trees: 6, rounds: 100 }, ONE);
  const fresh = table(1000, 2);
  const hiding = (column) => rowsFrom(fresh.map((row) => row.with(column, _)));

  test('means follow a wave, and each of many levels', async () => {
    const errorOf = async (column, truthOf) => {
      const filled = listOf((await impute(model, hiding(column))).rows);
      return Math.sqrt(
        filled.reduce((total, row, k) => total + (row[column] - truthOf(fresh[k])) ** 2, 0) / filled.length,
      );
    };
    expect(await errorOf(1, ([x]) => waveAt(x))).toBeLessThan(7);
    expect(await errorOf(4, (row) => rentOf(row[3]))).toBeLessThan(3);
  });

  test('90% intervals hold about 90%, and are wider where the noise is', async () => {
    const { at } = await predict(model, hiding(1));
    const ends = fresh.map((_, row) => [0.05, 0.95].map((p) => at(row, 1).quantile(p)));
    expect(
      Math.abs(shareOf(upTo(1000), (k) => fresh[k][1] >= ends[k][0] && fresh[k][1] <= ends[k][1]) - 0.9),
    ).toBeLessThan(0.045);
    const widthWhere = (test) => {
      const rows = upTo(1000).filter((k) => test(fresh[k][0]));
      return rows.reduce((total, k) => total + ends[k][1] - ends[k][0], 0) / rows.length;
    };
    expect(widthWhere((x) => x > 80)).toBeGreaterThan(1.4 * widthWhere((x) => x < 20));
  });

  test("a number's probabilities sum to 1, and its cdf, quantiles and draws agree with them", async () => {
    const { at } = await predict(
      model,
      rowsFrom([
        [20, _, _, 3, _, _],
        [80, _, _, _, _, 1],
      ]),
    );
    for (const [row, column] of [
      [0, 1],
      [0, 2],
      [1, 2],
      [1, 4],
    ]) {
      const [cell, { min, max }] = [at(row, column), SCHEMA.variables[column]];
      let total = 0;
      for (let value = min; value <= max; value++) {
        total += Math.exp(cell.logProb(value));
        expect(cell.cdf(value)).toBeCloseTo(total, 5);
      }
      expect(total).toBeCloseTo(1, 5);
      const middle = cell.quantile(0.6);
      expect([cell.cdf(middle - 1) < 0.6, cell.cdf(middle) >= 0.6]).toEqual([true, true]);
      const random = new Random(3);
      expect(shareOf(upTo(4000), () => cell.draw(random) <= middle)).toBeCloseTo(cell.cdf(middle), 1);
    }
    expect(Math.exp(at(0, 2).logProb(0))).toBeGreaterThan(0.7);
  });

  test('new rows keep shares and combinations, and are no copies', async () => {
    const drawn = listOf((await sample(model, 4000)).rows);
    for (const test of [(row) => row[2] === MARKER, (row) => row[2] === 0, (row) => row[5] === 1]) {
      expect(Math.abs(shareOf(drawn, test) - shareOf(real, test))).toBeLessThan(0.03);
    }
    expect(shareOf(drawn, (row) => row[5] !== Number(row[3] >= 15))).toBeLessThan(0.02);
    const seen = new Set(real.map(String));
    expect(shareOf(drawn, (row) => seen.has(String(row)))).toBeLessThan(0.01);
  });

  test('rows that are drawn under conditions meet them, in chunks as at once', async () => {
    for (const options of [
      { given: [_, _, _, _, _, 1], bounds: [{ column: 0, low: 60, high: 100 }] },
      { given: [77, _, _, _, _, 1] },
    ]) {
      const whole = listOf((await sample(model, 60, options)).rows);
      expect(whole.every((row) => row[0] >= 60 && row[5] === 1 && !row.includes(_))).toBe(true);
      expect(listOf((await sample(model, 20, { ...options, firstRow: 40 })).rows)).toEqual(whole.slice(40));
    }
  });
});

test('a wrong cell in the training rows cannot vouch for itself', async () => {
  const rows = table(400, 4);
  const wrong = rows[7].with(1, rows[7][1] > 0 ? -150 : 150);
  const { model } = await forest.fit(SCHEMA, rowsFrom(rows.with(7, wrong)), { trees: 6, leaf: 1, rounds: 20 }, ONE);
  const asked = rowsFrom([wrong.with(1, _)]);
  const guesses = [];
  for (const version of model.folds.models) guesses.push((await impute(version, asked)).rows.values[1]);
  const distances = guesses.map((guess) => Math.abs(guess - wrong[1]));
  expect(distances.indexOf(Math.max(...distances))).toBe(model.folds.foldOf(Float64Array.from(wrong)));
  expect((await cellSurprises(model, rowsFrom([wrong]))).surprises.values[1]).toBeGreaterThan(2);
});

test('a column that is blank by another leaves the shares of that one alone', async () => {
  const random = new Random(5);
  const rows = upTo(400).map(() => {
    const loan = Number(random.uniform() < 0.26);
    return [loan, loan && random.uniform() < 0.9 ? random.integer(100) : _, random.integer(100)];
  });
  const variables = [
    { type: 'category', name: 'loan', levels: 2 },
    number('amount', 0, 99, 1),
    number('age', 0, 99, 1),
  ];
  const { model } = await forest.fit({ variables }, rowsFrom(rows), { trees: 2, rounds: 8 }, ONE);
  const hasLoan = ([loan]) => loan === 1;
  expect(Math.abs(shareOf(listOf((await sample(model, 8000)).rows), hasLoan) - shareOf(rows, hasLoan))).toBeLessThan(
    0.015,
  );
});

test('the model does not depend on the threads', async () => {
  const rows = rowsFrom(table(2500, 6));
  const bytesWith = async (threads) =>
    encodeModel(
      (await forest.fit(SCHEMA, rows, { trees: 2, rounds: 80, learningRate: 1, chains: 1 }, { threads })).model,
    );
  expect(Buffer.compare(await bytesWith(2), await bytesWith(1))).toBe(0);
});

test('an abort leaves a whole model, with the base alone for the columns that it did not reach', async () => {
  const stop = new AbortController();
  const context = { ...ONE, signal: stop.signal, onProgress: () => stop.abort() };
  const { model, training } = await forest.fit(SCHEMA, rowsFrom(table(300, 7)), {}, context);
  expect(training.stopped).toBe('aborted');
  expect((await logProb(model, (await sample(model, 20)).rows)).values.every(Number.isFinite)).toBe(true);
});

test.each([
  ['one row', [[5, 5, 5, 5, 5, 1]]],
  ['equal rows', Array(50).fill([5, 5, 5, 5, 5, 1])],
  ['an empty column, and one of markers', table(40, 8).map((row) => row.with(1, _).with(2, MARKER).with(5, _))],
])('%s give finite answers, and a file that opens', async (_name, rows) => {
  const { model } = await forest.fit(SCHEMA, rowsFrom(rows), {}, ONE);
  const { model: opened } = await decodeModel(encodeModel(model), [forest]);
  const answers = [
    (await impute(opened, rowsFrom([Array(6).fill(_), [1e9, _, _, 29, _, _]]))).rows.values,
    (await sample(opened, 10)).rows.values,
    (await logProb(opened, rowsFrom(table(5, 9)))).values,
  ];
  expect(answers.every((values) => values.every(Number.isFinite))).toBe(true);
});

test('a damaged state is refused, or still gives finite answers', async () => {
  const { model } = await forest.fit(
    SCHEMA,
    rowsFrom(table(80, 10)),
    { folds: 2, trees: 1, rounds: 4, chains: 1 },
    ONE,
  );
  const { options, weights } = model.state();
  const random = new Random(11);
  let refused = 0;
  for (let trial = 0; trial < 60; trial++) {
    const name = trial % 4 ? 'trees' : 'normals';
    const { data } = weights[name];
    const damaged = {
      ...weights,
      [name]: { ...weights[name], data: data.with(random.integer(data.length), random.integer(2 ** 24)) },
    };
    const opened = await forest.restore(SCHEMA, { options, weights: damaged }).catch((error) => {
      expect(error.name).toBe('InputError');
      refused++;
    });
    if (opened)
      expect((await impute(opened, rowsFrom([[3, _, _, _, _, _]]))).rows.values.every(Number.isFinite)).toBe(true);
  }
  expect(refused).toBeGreaterThan(10);
});

test('clusters stay apart, in draws and in what is surprising', async () => {
  const random = new Random(12);
  const variables = [{ type: 'category', name: 'animal', levels: 3 }, number('weight', 0, 50, 0.1)];
  const rows = upTo(240).map((row) => [row % 3, 5 + 20 * (row % 3) + (random.integer(61) - 30) / 10]);
  const { model } = await forest.fit({ variables }, rowsFrom(rows), {}, ONE);
  const isOff = ([animal, weight]) => Math.abs(weight - 5 - 20 * animal) > 6;
  for (const version of [model, { ...model, drawer: undefined }]) {
    expect(shareOf(listOf((await sample(version, 2000, { given: [0, _] })).rows), isOff)).toBeLessThan(0.02);
  }
  expect((await cellSurprises(model, rowsFrom([[0, 25]]))).surprises.values[1]).toBeGreaterThan(3);
});

test('every fold knows how likely a state is', async () => {
  const { model } = await forest.fit(SCHEMA, rowsFrom(table(800, 11)), { trees: 1, rounds: 0, chains: 0 }, ONE);
  const asked = table(200, 12).map((row) => row.with(2, _));
  for (const version of model.folds.models) {
    const { at } = await predict(version, rowsFrom(asked));
    const chance = asked.reduce((total, _row, k) => total + Math.exp(at(k, 2).logProb(MARKER)), 0) / asked.length;
    expect(Math.abs(chance - 0.1)).toBeLessThan(0.03);
  }
});

test.each([-0.8, 100.8])(
  'a common value that lies just off an end of the grid, at %d, keeps its share',
  async (end) => {
    const random = new Random(13);
    const rows = upTo(400).map(() => [random.uniform() < 0.7 ? end : 1 + random.integer(99), random.integer(101)]);
    const variables = [number('a', 0, 100, 1), number('b', 0, 100, 1)];
    const { model } = await forest.fit({ variables }, rowsFrom(rows), { trees: 1, rounds: 0 }, ONE);
    const share = shareOf(rows, ([a]) => a === end);
    const { at } = await predict(model, rowsFrom([[_, _]]));
    expect(Math.abs(Math.exp(at(0, 0).logProb(end)) - share)).toBeLessThan(0.1);
    expect(shareOf(listOf((await sample(model, 4000)).rows), ([a]) => Math.abs(a - end) < 1)).toBeCloseTo(share, 1);
  },
);

test('the base finds the sum of skewed columns, which a warp would bend', async () => {
  const random = new Random(14);
  const rows = upTo(200).map(() => {
    const [a, b] = [0, 1].map(() => Math.min(400, Math.round(30 * Math.exp(random.normal()))));
    return [a, b, a + b];
  });
  const variables = ['a', 'b', 'sum'].map((name) => number(name, 0, 800, 1));
  const { model } = await forest.fit({ variables }, rowsFrom(rows), { trees: 0, rounds: 0, chains: 0 }, ONE);
  expect((await impute(model, rowsFrom([[_, 150, 250]]))).rows.values[0]).toBeCloseTo(100, 0);
});

test('a fold knows no more of the rows that it left out than of new ones, though a level has few rows', async () => {
  const random = new Random(3);
  const effects = upTo(200).map(() => 10 * random.normal());
  const draw = () =>
    upTo(600).map((row) => [row % 200, clamp(Math.round(effects[row % 200] + 10 * random.normal()), -60, 60)]);
  const [seen, fresh] = [draw(), draw()];
  const variables = [{ type: 'category', name: 'shop', levels: 200 }, number('sales', -60, 60, 1)];
  const { model } = await forest.fit({ variables }, rowsFrom(seen), { chains: 1 }, ONE);
  async function errorOf(rows) {
    let squares = 0;
    for (const [fold, version] of model.folds.models.entries()) {
      const own = rows.filter((row) => model.folds.foldOf(Float64Array.from(row)) === fold);
      const filled = listOf((await impute(version, rowsFrom(own.map(([shop]) => [shop, _])))).rows);
      for (const [k, [, sales]] of own.entries()) squares += (filled[k][1] - sales) ** 2;
    }
    return Math.sqrt(squares / rows.length);
  }
  expect((await errorOf(seen)) / (await errorOf(fresh))).toBeGreaterThan(0.92);
});

test('boosting keeps its trees at a high rate', async () => {
  const rows = rowsFrom(table(400, 6));
  const sizeWith = async (rounds) =>
    (await forest.fit(SCHEMA, rows, { trees: 0, rounds, learningRate: 0.5, chains: 1 }, ONE)).training.steps;
  expect(await sizeWith(40)).toBeGreaterThan(await sizeWith(0));
});

test('new rows reach the levels past the last class, and keep a given value off the grid', async () => {
  const variables = [{ type: 'category', name: 'code', levels: 300 }, number('half', 10, 11, 0.5)];
  const rows = rowsFrom(upTo(1200).map((row) => [row % 300, 10 + (row % 7 ? 0 : 1)]));
  const { model } = await forest.fit({ variables }, rows, { trees: 1, rounds: 0, chains: 1 }, ONE);
  const drawn = listOf((await sample(model, 2000, { given: [_, 10.1] })).rows);
  expect(shareOf(drawn, ([code]) => code > 255)).toBeCloseTo(44 / 300, 1);
  expect(new Set(drawn.map(([, half]) => half))).toEqual(new Set([10.1]));
});
