import { InputError, Random, type Rows, rowsFrom, type Schema, takeRows, type Variable } from '@oade/core';
import { range } from '@oade/core/internal';
import { drawBlanks, fitBlanks, parseBlanks } from '@oade/structure/internal';
import { expect, test } from 'vitest';

const [AGE, SITE, A, B, C] = range(5);
const number = (name: string): Variable => ({ type: 'number', name, min: 0, max: 99, step: 1 });
const schema: Schema = {
  variables: [number('age'), { type: 'category', name: 'site', levels: 8 }, ...['a', 'b', 'c'].map(number)],
};

type Row = ArrayLike<number>;
/** The columns that a complete row loses. */
type Mechanism = (row: Row, chance: (p: number) => boolean) => (number | false)[];

function tableOf(count: number, seed: number, mechanism: Mechanism = () => [], { variables } = schema): Rows {
  const random = new Random(seed);
  return rowsFrom(
    range(count).map(() => {
      const row = variables.map(({ type }) => random.integer(type === 'number' ? 100 : 8));
      for (const column of mechanism(row, (p) => random.uniform() < p)) if (column !== false) row[column] = Number.NaN;
      return row;
    }),
  );
}

const streams = (row: number): Random => new Random(7, row);
const listOf = ({ count, width, values }: Rows): Row[] =>
  range(count).map((i) => values.subarray(i * width, (i + 1) * width));
const blank = (column: number) => (row: Row) => Number.isNaN(row[column]);
const always = (): boolean => true;

const FITTED = 3000;

/** New rows with the blanks of a model that has been through a file. */
function imitation(real: Rows, of = schema, count = 20_000): Row[] {
  const model = parseBlanks(JSON.parse(JSON.stringify(fitBlanks(of, real))), of);
  return listOf(drawBlanks(model, of, tableOf(count, 2, undefined, of), streams));
}

/** Within three standard errors of a table of `fitted` rows and of the draws. */
function expectRate(
  rows: Row[],
  given: (row: Row) => boolean,
  event: (row: Row) => boolean,
  p: number,
  fitted = FITTED,
) {
  const some = rows.filter(given);
  const error = Math.sqrt(((p * (1 - p)) / some.length) * (rows.length / fitted + 1));
  expect(Math.abs(some.filter(event).length / some.length - p)).toBeLessThanOrEqual(3 * error);
}

test('blanks follow a number and a set of levels', () => {
  const isLax = (row: Row): boolean => [1, 4, 6].includes(row[SITE]);
  const rows = imitation(
    tableOf(FITTED, 1, (row, chance) => [chance(row[AGE] > 50 ? 0.8 : 0.1) && A, chance(isLax(row) ? 0.5 : 0.05) && B]),
  );
  expectRate(rows, (row) => row[AGE] > 50, blank(A), 0.8);
  expectRate(rows, (row) => row[AGE] <= 50, blank(A), 0.1);
  expectRate(rows, isLax, blank(B), 0.5);
  expectRate(rows, (row) => !isLax(row), blank(B), 0.05);
  expectRate(rows, always, blank(C), 0);
});

test('a skipped page is skipped whole, by those who skip it', () => {
  const rows = imitation(tableOf(FITTED, 1, (row, chance) => (chance(row[SITE] === 2 ? 0.7 : 0.1) ? [A, B, C] : [])));
  expect(rows.filter((row) => blank(A)(row) !== blank(B)(row) || blank(B)(row) !== blank(C)(row))).toEqual([]);
  expectRate(rows, (row) => row[SITE] === 2, blank(B), 0.7);
  expectRate(rows, (row) => row[SITE] !== 2, blank(B), 0.1);
});

test('nobody comes back after dropping out', () => {
  const rows = imitation(
    tableOf(FITTED, 1, (_, chance) => [A, B, C].slice([...range(3).map(() => chance(0.2)), true].indexOf(true))),
  );
  expectRate(rows, blank(A), blank(B), 1);
  expectRate(rows, blank(B), blank(C), 1);
  expectRate(rows, always, blank(C), 1 - 0.8 ** 3);
});

test('a cause may have more blanks than its effect', () => {
  const rows = imitation(tableOf(FITTED, 1, (row, chance) => [chance(row[A] < 25 ? 0.7 : 0.1) && B, chance(0.4) && A]));
  expectRate(rows, (row) => row[A] < 25, blank(B), 0.7);
  expectRate(rows, (row) => row[A] >= 25, blank(B), 0.1);
  expectRate(rows, blank(A), blank(B), 0.25);
  expectRate(rows, always, blank(A), 0.4);
});

test('blanks at random, or by their own value, get a plain rate', () => {
  const invented = range(100).filter((seed) => {
    const rows = tableOf(30 + 5 * seed, seed, (row, chance) => [
      chance(0.3) && SITE,
      chance(0.03) && A,
      row[B] > 70 && B,
    ]);
    return fitBlanks(schema, rows).columns.some(({ chance }) => typeof chance !== 'number');
  });
  expect(invented.length).toBeLessThanOrEqual(3);
  expect(fitBlanks(schema, tableOf(50, 1))).toEqual({ columns: [] });
});

test('cells that do not count are neither blanks nor values', () => {
  const real = tableOf(FITTED, 1, (row, chance) => [(row[SITE] < 4 || chance(0.3)) && A, row[SITE] < 4 && B]);
  const { columns } = fitBlanks(schema, real, (row, column) => column < A || real.values[5 * row + SITE] >= 4);
  expect(columns).toEqual([{ name: 'a', chance: expect.closeTo(0.3, 1) }]);
});

test('a draw spares kept columns and its input, and does not depend on other rows', () => {
  const model = fitBlanks(
    schema,
    tableOf(500, 1, (_, chance) => [chance(0.5) && A, chance(0.5) && B]),
  );
  const complete = tableOf(100, 2);
  const drawn = drawBlanks(model, schema, complete, streams, [A]);
  expect([A, B].map((column) => listOf(drawn).some(blank(column)))).toEqual([false, true]);
  expect(complete).toEqual(tableOf(100, 2));
  const last = range(20).map((i) => 99 - i);
  expect(drawBlanks(model, schema, takeRows(complete, last), (i) => streams(last[i]), [A])).toEqual(
    takeRows(drawn, last),
  );
});

test('a wide table keeps a distant cause that many columns share', () => {
  const wide = { variables: [...schema.variables, ...range(1000).map((j) => number(`x${j}`))] };
  const mechanism: Mechanism = (row, chance) => range(1000).map((j) => chance(row[SITE] < 4 ? 0.6 : 0.05) && 5 + j);
  const rows = imitation(tableOf(400, 1, mechanism, wide), wide, 2000);
  for (const column of [100, 500, 1000]) expectRate(rows, (row) => row[SITE] < 4, blank(column), 0.6, 400);
});

test('a long table gets the rate of all its rows, however rare', () => {
  const real = tableOf(100_000, 1, (_, chance) => [chance(0.3) && A]);
  real.values[5 * 777 + C] = Number.NaN;
  const chances = Object.fromEntries(fitBlanks(schema, real).columns.map(({ name, chance }) => [name, chance]));
  expect(chances).toEqual({ a: expect.closeTo(listOf(real).filter(blank(A)).length / real.count, 3), c: 1e-5 });
});

const branch = (cause: string, test: object, yes: unknown = 1) => ({ cause, test, yes, no: 0 });
const ofA = (chance: unknown) => [{ name: 'a', chance }];

test.each([
  [ofA(1.5), /chance" is 1.5/],
  [ofA(null), /chance" is null/],
  [[{ name: 'z', chance: 0.5 }], /"z", which is no column/],
  [ofA(branch('z', { is: 'blank' })), /"z", which is no column/],
  [[...ofA(0.1), ...ofA(0.2)], /twice/],
  [ofA(branch('a', { is: 'above', value: 3 })), /reads "a" before/],
  [[...ofA(branch('b', { is: 'blank' })), { name: 'b', chance: 0.5 }], /reads "b" before/],
  [ofA(branch('site', { is: 'above', value: 3 })), /cannot hold/],
  [ofA(branch('site', { is: 'among', codes: [8] })), /cannot hold/],
  [ofA(range(50_000).reduce<unknown>((yes) => branch('age', { is: 'blank' }, yes), 1)), /expected number/],
])('a damaged model is refused: %#', (columns, message) => {
  expect(() => parseBlanks({ columns }, schema)).toThrow(InputError);
  expect(() => parseBlanks({ columns }, schema)).toThrow(message);
});
