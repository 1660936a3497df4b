import { ensemble, InputError, information, predict, rowsFrom } from '@oade/core';
import { invertCdf, range } from '@oade/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { _, modelFrom, randomTable, tableModel, total, valuesOf } from './reference.js';

const SCHEMA = {
  variables: [
    { type: 'category', name: 'a', levels: 3 },
    { type: 'number', name: 'b', min: 10, max: 25, step: 5 },
    { type: 'category', name: 'c', levels: 2 },
    { type: 'category', name: 'd', levels: 2 },
  ],
};
const ANY = { kind: 'any-order', orders: [[2, 0, 3, 1]] };

/** H(x) + H(y) − H(x, y), from the chance of each pair of values. */
function enumerated(chanceOf, x, y) {
  const joint = valuesOf(SCHEMA.variables[x]).map((u) => valuesOf(SCHEMA.variables[y]).map((v) => chanceOf(u, v)));
  const entropy = (chances) => -total(chances.map((p) => (p / total(chances)) * Math.log(p / total(chances))));
  return (
    entropy(joint.map(total)) +
    entropy(joint[0].map((_, k) => total(joint.map((line) => line[k])))) -
    entropy(joint.flat())
  );
}

const exact = (chance, row, x, y) => enumerated((u, v) => chance(row.with(x, u).with(y, v)), x, y);

describe('against enumeration', () => {
  test('any blank, target and evidence, alone or in a batch', async () => {
    const row = fc.tuple(...SCHEMA.variables.map((variable) => fc.constantFrom(_, _, ...valuesOf(variable))));
    const property = fc.asyncProperty(
      fc.nat(),
      fc.array(row, { minLength: 1 }),
      fc.nat(3),
      async (seed, rows, target) => {
        const { model, chance } = randomTable(SCHEMA, seed, ANY);
        const { candidates, approximate } = await information(model, rowsFrom(rows), { target });
        expect(approximate).toBe(false);
        for (const [i, own] of rows.entries()) {
          const expected = range(4)
            .filter((column) => column !== target && Number.isNaN(own[column]))
            .map((column) => [column, exact(chance, own, column, target)])
            .sort((a, b) => b[1] - a[1]);
          expect(candidates[i]).toEqual(
            expected.map(([column, nats]) => ({ column, information: expect.closeTo(nats, 9) })),
          );
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  test('an ensemble, whose joint is that of its predictions', async () => {
    const members = [1, 2].map((seed) => randomTable(SCHEMA, seed, ANY).model);
    const model = ensemble(members, [1, 3]);
    const chances = new Map();
    const first = (await predict(model, rowsFrom([[_, _, 1, 0]]))).at(0, 0);
    for (const a of range(3)) chances.set(a, (await predict(model, rowsFrom([[a, _, 1, 0]]))).at(0, 1));
    const expected = enumerated((a, b) => Math.exp(first.logProb(a) + chances.get(a).logProb(b)), 0, 1);
    const { candidates } = await information(model, rowsFrom([[_, _, 1, 0]]), { target: 1 });
    expect(candidates[0][0].information).toBeCloseTo(expected, 9);
  });

  test('a fixed-order model gets an estimate, and says so', async () => {
    const { model, chance } = randomTable(SCHEMA, 3, { ...ANY, kind: 'fixed-order' });
    const row = [_, _, _, 1];
    const { candidates, approximate } = await information(model, rowsFrom([row]), { target: 2, particles: 2000 });
    expect([approximate, candidates[0].length]).toEqual([true, 2]);
    for (const { column, information: nats } of candidates[0]) {
      expect(Math.abs(nats - exact(chance, row, column, 2))).toBeLessThan(0.02);
    }
  });
});

describe('against a closed form', () => {
  // Abramowitz and Stegun 26.2.17, good to 1e-7.
  function normalCdf(z) {
    const t = 1 / (1 + 0.2316419 * Math.abs(z));
    const series = [0.31938153, -0.356563782, 1.781477937, -1.821255978, 1.330274429].map((b, k) => b * t ** (k + 1));
    const tail = (total(series) * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
    return z > 0 ? 1 - tail : tail;
  }
  const variables = ['x', 'y'].map((name) => ({ type: 'number', name, min: -3, max: 3, step: 0 }));

  function gaussianPair(rho) {
    function cellOf(shown, column) {
      const other = shown[1 - column];
      const [mean, deviation] = Number.isNaN(other) ? [0, 1] : [rho * other, Math.sqrt(1 - rho * rho)];
      const cdf = (value) => normalCdf((value - mean) / deviation);
      return { cdf, quantile: (p) => invertCdf({ cdf }, variables[column], p) };
    }
    return modelFrom(cellOf, { kind: 'any-order', schema: { variables }, orders: [[0, 1]] });
  }

  test.each([0, 0.3, -0.6, 0.9])('two Gaussians with a correlation of %d share −½ log(1 − ρ²)', async (rho) => {
    const truth = -0.5 * Math.log(1 - rho * rho);
    const at = async (resolution) =>
      (await information(gaussianPair(rho), rowsFrom([[_, _]]), { target: 1, resolution })).candidates[0][0]
        .information;
    expect(Math.abs((await at(256)) - truth)).toBeLessThan(0.01 * truth + 1e-9);
    // Slices lose a little.
    expect(await at(undefined)).toBeGreaterThan(0.85 * truth - 1e-9);
    expect(await at(undefined)).toBeLessThan(truth + 1e-9);
  });
});

test('a target that is nearly always at its maximum is still informed about', async () => {
  const variables = [SCHEMA.variables[2], { type: 'number', name: 'y', min: 0, max: 100, step: 1 }];
  const weights = new Float32Array(202).with(100, 97).with(101 + 40, 3);
  const model = tableModel({ variables }, weights, { kind: 'any-order', orders: [[0, 1]] });
  const { candidates } = await information(model, rowsFrom([[_, _]]), { target: 1 });
  expect(candidates[0][0].information).toBeCloseTo(-0.97 * Math.log(0.97) - 0.03 * Math.log(0.03), 9);
});

test('costs reorder the blanks or rule them out, and bad ones are refused', async () => {
  const { model } = randomTable(SCHEMA, 1, ANY);
  const ranked = async (costs) =>
    (await information(model, rowsFrom([[_, _, _, _]]), { target: 0, costs })).candidates[0];
  const [best, ...rest] = await ranked();
  expect(await ranked([1, 1, 1, 1].with(best.column, 1e9))).toEqual([...rest, best]);
  expect(await ranked([1, 1, 1, 1].with(best.column, Infinity))).toEqual(rest);
  for (const costs of [[1], [1, 0, 1, 1], [1, _, 1, 1]]) await expect(ranked(costs)).rejects.toThrow(InputError);
});
