import { binarySchema, blankRows, InputError, Random, rowsFrom } from '@oade/core';
import { checkFit, invertCdf, logSumExp, range, resolveOptions, splitRows, wholeNumber } from '@oade/core/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { total } from './reference.js';

describe('Random', () => {
  const COUNT = 12_000;

  function expectShares(draw, shares) {
    const counts = {};
    for (let i = 0; i < COUNT; i++) {
      const key = draw(i);
      counts[key] = (counts[key] ?? 0) + 1;
    }
    expect(Object.keys(counts).sort()).toEqual(Object.keys(shares).sort());
    for (const [key, p] of Object.entries(shares)) {
      expect(Math.abs(counts[key] - COUNT * p)).toBeLessThan(4 * Math.sqrt(COUNT * p * (1 - p)));
    }
  }

  test('each list of keys names its own stream', () => {
    const keys = [[], [0], [1], [-1], [2 ** 32], [0, 0], [0, 1], [1, 0]];
    const firsts = () => keys.map((list) => new Random(...list).uniform());
    expect(firsts()).toEqual(firsts());
    expect(new Set(firsts()).size).toBe(keys.length);
  });

  test('the first draws of neighbouring streams are independent', () => {
    const pair = (i) => `${new Random(7, 2 * i).integer(2)}${new Random(7, 2 * i + 1).integer(2)}`;
    expectShares(pair, { '00': 0.25, '01': 0.25, 10: 0.25, 11: 0.25 });
  });

  test('picks, permutations and normals follow their distributions', () => {
    const random = new Random(1);
    expectShares(() => random.pick([2, 0, 6, 0]), { 0: 0.25, 2: 0.75 });
    const orders = ['012', '021', '102', '120', '201', '210'];
    expectShares(() => random.permutation(3).join(''), Object.fromEntries(orders.map((order) => [order, 1 / 6])));
    expectShares(() => random.normal() < 1, { true: 0.8413, false: 0.1587 });
  });
});

test('logSumExp holds at the extremes', () => {
  expect([[], [-Infinity], [1000, 1000], [-1000, -Infinity]].map(logSumExp)).toEqual([
    -Infinity,
    -Infinity,
    1000 + Math.LN2,
    -1000,
  ]);
});

test('invertCdf finds the least grid point whose cdf reaches p', () => {
  const weights = fc.array(fc.nat(5), { minLength: 1, maxLength: 12 }).filter(total);
  const property = fc.property(weights, fc.integer({ min: 1, max: 100 }), (masses, percent) => {
    const points = range(masses.length).map((k) => -0.3 + k * 0.1);
    const cdf = (x) => total(masses.filter((_, k) => points[k] <= x + 1e-9)) / total(masses);
    const variable = { type: 'number', name: 'x', min: points[0], max: points.at(-1), step: 0.1 };
    expect(invertCdf({ cdf }, variable, percent / 100)).toBe(points.find((x) => cdf(x) >= percent / 100));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('folds hold out different rows, and never train on their own', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 60 }),
    fc.nat(40),
    fc.integer({ min: 1, max: 5 }),
    (n, size, k) => {
      const folds = splitRows(rowsFrom(range(n).map((i) => [i])), (size + 0.5) / n, k, { seed: 1 });
      const common = range(n).filter((row) => folds.every(({ training }) => training.includes(row)));
      const sorted = (...lists) => lists.flatMap((list) => [...list]).sort((a, b) => a - b);
      for (const { training, heldOut } of folds) expect(sorted(training, heldOut)).toEqual(range(n));
      expect(sorted(common, ...folds.map(({ heldOut }) => heldOut))).toEqual(range(n));
      expect(common.length).toBeGreaterThanOrEqual(n / 2);
      if (size * k <= n / 2) expect(folds[0].heldOut).toHaveLength(size);
    },
  );
  fc.assert(property, { seed: 1 });
});

const fitWith = (control, rows = rowsFrom([[0, 1]])) => checkFit(binarySchema(2), rows, control);
const resolve = (given) => resolveOptions('toy', { depth: wholeNumber(1, 8) }, { depth: 2 }, given);

test('options override defaults, unless they are undefined', () => {
  expect([{ depth: 3 }, { depth: undefined }].map(resolve)).toEqual([{ depth: 3 }, { depth: 2 }]);
});

test.each([
  ['Row 2 has 1 cells, not 2', () => rowsFrom([[0, 1], [0]])],
  ['no rows to fit', () => fitWith({}, blankRows(0, 2))],
  ['no rows to validate', () => fitWith({ valid: blankRows(0, 2) })],
  ['0.5 is not a code', () => fitWith({ valid: rowsFrom([[0.5, 0]]) })],
  ['seed', () => fitWith({ seed: 1.5 })],
  ['time budget', () => fitWith({ seconds: 0 })],
  [/no option "width".\nIts options are depth/, () => resolve({ width: 1 })],
  [/"depth" is 9; expected <=8/, () => resolve({ depth: 9 })],
  [/"depth" is 1.5; expected a finite whole number/, () => resolve({ depth: 1.5 })],
])('bad input says: %s', (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
