import { Random } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { fitComponents } from '../src/mixture/start.js';
import { chooseAtoms } from '../src/scale/atoms.js';
import { Scale } from '../src/scale/scale.js';
import { chooseUnits } from '../src/scale/units.js';

const random = new Random(0);
const drawn = (draw) => Float64Array.from(range(2000), draw).sort();
const unitsOf = (values) => chooseUnits(values, [...new Set(values)], 1);

test('a point mass goes to a heap, and not to the middle of a smooth histogram', () => {
  const bell = range(60).map((value) => ({ value, count: 1 + Math.round(80 * Math.exp(-(((value - 30) / 10) ** 2))) }));
  expect(chooseAtoms(bell, 1, 48)).toEqual([]);
  expect(chooseAtoms(bell.with(10, { value: 10, count: 40 }), 1, 48)).toEqual([10]);
  expect(chooseAtoms(bell.slice(28, 33), 1, 1)).toEqual([30]);
});

test('a log-normal column becomes a standard normal one, and a normal column is left straight', () => {
  const profile = unitsOf(drawn(() => Math.round(Math.exp(6 + 1.5 * random.normal()))));
  const scale = new Scale({ min: 0, max: 1e6, step: 1 }, profile);
  for (const z of [-1, 0, 1, 2]) expect(Math.abs(scale.toStandard(Math.exp(6 + 1.5 * z)) - z)).toBeLessThan(0.12);
  expect(scale.fromStandard(scale.toStandard(123))).toBeCloseTo(123, 6);
  expect(unitsOf(drawn(() => Math.round(500 + 50 * random.normal()))).warp).toBe(0);
});

test("a mixture starts at its column's modes", () => {
  const values = drawn((i) => (i < 500 ? -2 : 1) + 0.3 * random.normal());
  const { shares, locations } = fitComponents(2, values, 0);
  expect(shares).toEqual([expect.closeTo(0.25, 1), expect.closeTo(0.75, 1)]);
  expect(locations).toEqual([expect.closeTo(-2, 1), expect.closeTo(1, 1)]);
});
