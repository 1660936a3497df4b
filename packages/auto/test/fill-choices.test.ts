import { range } from '@oade/core/internal';
import { expect, it } from 'vitest';
import { fit, InputError } from '../dist/index.js';

const ROWS = range(120).map((row) => ({
  id: `visit-${row}`,
  age: row % 12 ? 20 + (row % 50) : -999,
  level: row % 4 ? '<5' : 5 + row,
  ward: 'aab'[row % 3],
  site: 'Leeds',
}));
const ASKED = [{ id: 'new', age: null, level: null, ward: null, site: null }, ROWS[1]];
const model = await fit(ROWS, { family: 'independent', threads: 1, evaluate: false });
const filled = async (options) => (await model.impute(ASKED, options)).table.toObjects();
const [plain] = await filled({ intervals: true });

it('fills only the columns that are chosen, and marks the fills', async () => {
  expect(await filled({ only: ['ward'], mark: true })).toEqual([
    { ...ASKED[0], ward: 'a', ward_filled: true },
    { ...ASKED[1], ward_filled: false },
  ]);
  const [row] = await filled({ leave: ['ward', 'site', 'level'], intervals: true });
  expect(row).toEqual({ ...ASKED[0], age: plain.age, age_low: plain.age_low, age_high: plain.age_high });
  expect((await filled({ only: ['site'], mark: true }))[0]).toEqual({ ...ASKED[0], site: 'Leeds', site_filled: true });
});

it.each([100, -0.25])(
  'shifts fills and their intervals by %d, past the range, and no state or given cell',
  async (by) => {
    const [row, given] = await filled({ shift: { age: by, level: by }, intervals: true });
    expect(row).toMatchObject({ age: plain.age + by, age_low: plain.age_low + by, age_high: plain.age_high + by });
    expect(row.level).toBe('<5');
    expect(given).toMatchObject(ROWS[1]);
  },
);

it('does the same in draws', async () => {
  const draws = async (options) => (await filled({ draws: 40, ...options })).filter((row) => row['.id'] === 1);
  const [before, after] = [await draws({}), await draws({ shift: { age: 7 }, leave: ['ward'], mark: true })];
  expect(before.map(({ age }) => age)).toContain(-999);
  expect(after.map(({ age }) => age)).toEqual(before.map(({ age }) => (age === null || age === -999 ? age : age + 7)));
  expect(new Set(after.map(({ ward }) => ward))).toEqual(new Set([null]));
  expect(after.map((row) => row.age_filled)).toEqual(range(41).map((draw) => draw > 0));
});

it.each([
  [{ only: ['agee'] }, /no column "agee"/],
  [{ only: 'age' }, /lists of column names/],
  [{ only: ['id'] }, /"id" cannot be filled/],
  [{ only: ['age'], leave: ['ward'] }, /not both/],
  [{ shift: { ward: 1 } }, /"ward" cannot be shifted/],
  [{ shift: { age: Number.NaN } }, /must be a number/],
  [{ shift: { age: 1 }, leave: ['age'] }, /"age" is not filled/],
])('refuses %j', async (options, message) => {
  const error = await model.impute(ASKED, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
