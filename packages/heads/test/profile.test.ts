import { Random, rowsFrom } from '@oade/core';
import { range } from '@oade/core/internal';
import { expect, test } from 'vitest';
import { fitComponents } from '../src/mixture/start.js';
import { chooseAtoms } from '../src/scale/atoms.js';
import { profileColumns } from '../src/scale/profile.js';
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

/** The point masses of a column of whole numbers. */
function atomsOf(values) {
  const variable = { type: 'number', name: 'x', min: Math.min(...values), max: Math.max(...values), step: 1 };
  return profileColumns({ variables: [variable] }, rowsFrom(values.map((x) => [x])), { atoms: 48, ramps: 0 })[0].atoms;
}

test('in a long tail, neither rounding nor a rare and distant heap gets a point mass', () => {
  const stream = new Random(1);
  const values = range(400).map(() => Math.round(Math.exp(10 + 2.5 * stream.normal())));
  const rounded = values.map((x) => Number(x.toPrecision(2)));
  const repeated = new Set(rounded.filter((x) => rounded.filter((y) => y === x).length >= 3));
  expect(atomsOf(rounded).length).toBeLessThan(repeated.size / 4);
  const heaps = [
    [0, 200],
    [2e6, 60],
    [5000, 8],
    [1e6, 8],
  ].flatMap(([value, count]) => Array(count).fill(value));
  expect(atomsOf([...values, ...heaps])).toEqual([0, 2e6, 5000]);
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
