import {
  binarySchema,
  decodeModel,
  encodeModel,
  InputError,
  logProb,
  predict,
  Random,
  rowsFrom,
  sample,
} from '@oade/core';
import { columnOf, range } from '@oade/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bernoulliMixture, fullGaussian, fvsbn, independent } from '../src/index.js';

const _ = Number.NaN;
const sum = (values) => [...values].reduce((a, b) => a + b, 0);
const scores = async (model, rows, options) => [...(await logProb(model, rowsFrom(rows), options)).values];
const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));
const number = (name, min, max, step) => ({ type: 'number', name, min, max, step });
const continuous = (width) => ({ variables: range(width).map((j) => number(`x${j}`, -1, 1, 0)) });
const reloaded = async (family, model) => (await decodeModel(encodeModel(model), [family])).model;

async function cellOf(variable, cells, options) {
  const { model } = await independent.fit({ variables: [variable] }, rowsFrom(cells.map((cell) => [cell])), options);
  const read = await (await reloaded(independent, model)).condition(rowsFrom([[_]])).predict([0]);
  return (temperature) => read(0, 0, temperature);
}

describe('independent', () => {
  test('multiplies smoothed frequencies, and skips blanks', async () => {
    const rows = rowsFrom([
      [1, 0],
      [1, _],
      [0, 0],
      [1, 0],
    ]);
    const { model } = await independent.fit(binarySchema(2), rows);
    const expected = [(3.5 / 5) * (0.5 / 4), 1.5 / 5, 1].map(Math.log);
    expect(
      await scores(model, [
        [1, 1],
        [0, _],
        [_, _],
      ]),
    ).toEqual(near(expected));
  });

  test('squares the odds at a temperature of a half', async () => {
    const cell = await cellOf({ type: 'category', name: 'c', levels: 2 }, [1, 1, 1, 0], { smoothing: 1 });
    expect(cell(0.5).mean()).toBeCloseTo(16 / 20);
  });

  test('on any grid, the masses, cdf, quantiles and mean agree', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.oneof(fc.integer({ min: -2, max: 32 }), fc.constantFrom(0, 7, _)), { minLength: 1, maxLength: 60 }),
        fc.integer({ min: 1, max: 12 }),
        async (indices, bins) => {
          const at = (k) => 1e9 + k / 4;
          const cell = (await cellOf(number('x', at(0), at(30), 0.25), indices.map(at), { bins }))();
          const masses = range(31).map((k) => Math.exp(cell.logProb(at(k))));
          expect(sum(masses)).toBeCloseTo(1, 9);
          expect(cell.mean()).toBeCloseTo(at(sum(masses.map((mass, k) => mass * k))), 4);
          for (const k of range(31)) {
            const below = sum(masses.slice(0, k));
            expect(cell.cdf(at(k))).toBeCloseTo(below + masses[k], 9);
            expect([0.01, 0.99].map((part) => cell.quantile(below + part * masses[k]))).toEqual([at(k), at(k)]);
          }
        },
      ),
      { seed: 1, numRuns: 40 },
    ));

  test.each([[[0, 0.5, 0.5, 1, 3, 4, _]], [[2, 2]], [[_]]])(
    'the density of %j integrates to its cdf',
    async (cells) => {
      const cell = (await cellOf(number('x', 0, 4, 0), cells))();
      const points = range(6000).map((k) => -28 + (k + 0.5) / 100);
      const masses = points.map((x) => Math.exp(cell.logProb(x)) / 100);
      expect(sum(masses)).toBeCloseTo(1, 4);
      expect(sum(masses.map((mass, k) => mass * points[k]))).toBeCloseTo(cell.mean(), 3);
      for (const x of [-1, 0.25, 2, 3.5, 6]) {
        expect(cell.cdf(x)).toBeCloseTo(sum(masses.filter((_mass, k) => points[k] < x)), 4);
        expect(cell.quantile(cell.cdf(x))).toBeCloseTo(x, 6);
      }
    },
  );

  test('gives a common value its own share', async () => {
    const cells = range(1000).map((i) => (i < 600 ? 500 : i));
    const cell = (await cellOf(number('x', 0, 1000, 1), cells))();
    expect(Math.exp(cell.logProb(500))).toBeCloseTo(0.6, 2);
  });
});

describe('bernoulliMixture', () => {
  const random = new Random(1);
  const draw = () => {
    const chance = random.uniform() < 0.3 ? 0.9 : 0.2;
    return range(6).map(() => Number(random.uniform() < chance));
  };
  const rows = rowsFrom(range(4000).map(draw));
  const schema = binarySchema(6);

  test('finds a mixture of two, and never loses likelihood on the way', async () => {
    const { model, training } = await bernoulliMixture.fit(schema, rows, {
      components: 2,
      holdout: 0,
      smoothing: 1e-6,
    });
    const truth = (ones) => 0.3 * 0.9 ** ones * 0.1 ** (6 - ones) + 0.7 * 0.2 ** ones * 0.8 ** (6 - ones);
    const found = await scores(
      model,
      range(7).map((ones) => range(6).map((j) => Number(j < ones))),
    );
    expect(found.map(Math.exp)).toEqual(near(range(7).map(truth), 1.5));
    const losses = training.history.map(({ loss }) => loss);
    expect(losses.filter((loss, i) => loss > losses[i - 1] + 1e-6)).toEqual([]);
    expect(training.stopped).toBe('patience');
  });

  test('marginalises blanks exactly', async () => {
    const { model } = await bernoulliMixture.fit(schema, rows, { components: 3 });
    const [marginal, ...parts] = await scores(
      model,
      [_, 0, 1].map((cell) => [1, cell, 0, 1, 1, 0]),
    );
    expect(Math.exp(marginal)).toBeCloseTo(sum(parts.map(Math.exp)), 10);
  });

  test('resolves when aborted, and fits one row', async () => {
    const stop = new AbortController();
    const { training } = await bernoulliMixture.fit(
      schema,
      rows,
      {},
      { signal: stop.signal, onProgress: () => stop.abort() },
    );
    expect(training).toMatchObject({ steps: 1, stopped: 'aborted' });
    const { model } = await bernoulliMixture.fit(binarySchema(1), rowsFrom([[1]]));
    expect(await scores(model, [[1]])).toEqual(near([Math.log(1.75 / 2)]));
  });
});

describe('fullGaussian', () => {
  // Means 10 and −5, variances 2.5 and 10, covariance 4.
  const rows = rowsFrom([
    [12, -1],
    [8, -9],
    [11, -7],
    [9, -3],
    [12, -1],
    [8, -9],
    [11, -3],
    [9, -7],
  ]);
  const fit = async () => (await fullGaussian.fit(continuous(2), rows, { ridge: 1e-9 })).model;
  const logNormal = (x, mean, variance) => -0.5 * ((x - mean) ** 2 / variance + Math.log(2 * Math.PI * variance));

  test('has the joint, marginal and conditional densities of the formulas', async () => {
    const model = await reloaded(fullGaussian, await fit());
    const [first, second] = [logNormal(11, 10, 2.5), logNormal(0, -5, 10)];
    const joint = first + logNormal(0, -5 + 1.6, 10 - 6.4);
    expect(await scores(model, [[11, 0]])).toEqual(near([joint]));
    expect(
      await scores(model, [
        [11, 0],
        [11, _],
        [_, 0],
      ]),
    ).toEqual(near([joint, first, second]));
    expect(await scores(model, [[11, 0]], { given: [1] })).toEqual(near([joint - second]));
    const cell = (await predict(model, rowsFrom([[_, 0]]))).at(0, 0);
    const deviation = Math.sqrt(2.5 - 1.6);
    expect([cell.mean(), cell.quantile(0.975), cell.cdf(12 - deviation)]).toEqual(
      near([12, 12 + 1.959964 * deviation, 0.158655]),
    );
  });

  test('draws with that covariance', async () => {
    const drawn = (await sample(await fit(), 4000)).rows;
    const [x, y] = [columnOf(drawn, 0), columnOf(drawn, 1)];
    expect(sum(x.map((value, i) => (value - 10) * (y[i] + 5))) / 4000).toBeCloseTo(4, 0);
  });

  test('every split into evidence and the rest gives one joint, even with constant or repeated columns', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.integer({ min: 1, max: 20 }), fc.subarray(range(5)), async (seed, count, given) => {
        const random = new Random(seed);
        const data = range(count)
          .map(() => range(3).map(() => random.normal()))
          .map(([a, b, c]) => [a, a + b, 7, 1e6 * c, a]);
        const { model } = await fullGaussian.fit(continuous(5), rowsFrom(data));
        const [joint] = await scores(model, [data[0]]);
        const [evidence] = await scores(model, [data[0].map((value, j) => (given.includes(j) ? value : _))]);
        const [rest] = await scores(model, [data[0]], { given });
        expect(Number.isFinite(joint)).toBe(true);
        expect(evidence + rest).toBeCloseTo(joint, 5);
      }),
      { seed: 1, numRuns: 40 },
    ));
});

test('fvsbn on two columns reaches the frequencies of the rows', async () => {
  const space = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  const rows = rowsFrom([50, 10, 15, 25].flatMap((count, k) => range(count).map(() => space[k])));
  const options = { steps: 400, holdout: 0, weightDecay: 0, order: [1, 0] };
  const { model } = await fvsbn.fit(binarySchema(2), rows, options, { threads: 1 });
  expect((await scores(model, space)).map(Math.exp)).toEqual(near([0.5, 0.1, 0.15, 0.25], 2));
});

test.each([
  [bernoulliMixture, continuous(1), [[0]], /only categories/],
  [fullGaussian, binarySchema(1), [[0]], /"x1" is a category/],
  [fullGaussian, { variables: [number('age', 0, 9, 1)] }, [[0]], /"age" is on a grid/],
  [fullGaussian, continuous(1), [[0], [_]], /row 2 has a blank/],
  [fullGaussian, continuous(1), [[1e300], [-1e300]], /Rescale/],
  [fvsbn, binarySchema(1), [[0], [_]], /row 2 has a blank/],
])('refuses rows that the family cannot model (%#)', async (family, schema, rows, message) => {
  await expect(family.fit(schema, rowsFrom(rows), {}, { threads: 1 })).rejects.toThrow(message);
});

test.each([
  [independent, binarySchema(2)],
  [bernoulliMixture, binarySchema(2)],
  [fullGaussian, continuous(2)],
])('refuses weights that are missing, misshapen or out of range (%#)', async (family, schema) => {
  const { options, weights } = (
    await family.fit(
      schema,
      rowsFrom([
        [0, 1],
        [1, 1],
        [1, 0],
      ]),
    )
  ).model.state();
  for (const [name, { shape, data }] of Object.entries(weights)) {
    const wrongs = [
      undefined,
      { shape: [...shape, 1], data },
      ...[0, _].map((value) => ({ shape, data: data.with(0, value) })),
    ];
    for (const wrong of wrongs) {
      await expect(family.restore(schema, { options, weights: { ...weights, [name]: wrong } })).rejects.toThrow(
        InputError,
      );
    }
  }
  const wider = { variables: [...schema.variables, schema.variables[0]] };
  await expect(family.restore(wider, { options, weights })).rejects.toThrow(InputError);
});
